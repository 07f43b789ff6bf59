import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { mapFew } from '../../../src/backend/portal/map-few.js';

test('results keep the order of the items, whichever ends first', async () => {
  expect(await mapFew([9, 1, 4], (delay) => setTimeout(delay, delay), 2)).toEqual([9, 1, 4]);
});

test('nothing more is started after a failure', async () => {
  const started: number[] = [];
  const slow = setTimeout(5);
  const work = (item: number) => (started.push(item), item === 1 ? Promise.reject(new Error('full')) : slow);
  await expect(mapFew([1, 2, 3, 4], work, 2)).rejects.toThrow('full');
  await slow.then(() => setTimeout());
  expect(started).toEqual([1, 2]);
});
