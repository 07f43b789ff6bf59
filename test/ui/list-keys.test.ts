import { expect, it } from 'vitest';
import { indexAfterKey } from '../../src/ui/list-keys.js';

it.each([
  ['ArrowDown', -1, 0],
  ['ArrowUp', 0, 0],
  ['PageDown', 4, 14],
  ['PageDown', 15, 19],
  ['End', -1, 19],
  ['Home', 7, 0],
  ['Enter', 7, undefined],
])('%s leads from %i to %s in a list of twenty', (key, from, to) => {
  expect(indexAfterKey(key, from, 20, 10)).toBe(to);
});
