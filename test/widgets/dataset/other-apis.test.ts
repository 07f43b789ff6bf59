import { expect, test } from 'vitest';
import { otherApiPaths } from '../../../src/widgets/dataset/other-apis.js';
import { BASE, odd, parks, portalApi } from '../../backend/apis/support.js';

const protocols = (...call: Parameters<typeof otherApiPaths>) => otherApiPaths(...call).map(([protocol]) => protocol);

test('lists only what the host offers for the dataset', () => {
  expect(protocols(parks.description, 'domain')).toEqual(['explore', 'odata', 'wfs', 'csw', 'tpf']);
  expect(protocols(odd.description, 'domain')).not.toContain('wfs');
  expect(protocols(parks.description, 'portal')).toEqual(['explore']);
  expect(protocols(parks.description, 'src')).toEqual([]);
});

test('gives addresses that a server answers', async () => {
  const { follow } = portalApi();
  for (const [, path] of [parks, odd].flatMap(({ description }) => otherApiPaths(description, 'domain'))) {
    expect([path, (await follow(BASE + path)).status]).toEqual([path, 200]);
  }
});
