import { expect, it } from 'vitest';
import { countPages, pageNumbers } from '../../../src/widgets/pagination/page-numbers.js';

it.each([
  [1, 3, '1 2 3'],
  [1, 50, '1 2 3 4 5 … 50'],
  [4, 50, '1 2 3 4 5 … 50'],
  [20, 50, '1 … 19 20 21 … 50'],
  [50, 50, '1 … 46 47 48 49 50'],
])('offers, on page %i of %i, %s', (current, count, offered) => {
  expect(
    pageNumbers(current, count, 7)
      .map((page) => page ?? '…')
      .join(' '),
  ).toBe(offered);
});

it('counts no page that would pass the paging limit', () => {
  expect([countPages(21, 10), countPages(50_000, 10), countPages(50_000, 30)]).toEqual([3, 1000, 333]);
});
