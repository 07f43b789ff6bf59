import { expect, test } from 'vitest';
import { served } from '../e2e/support.js';
import { PORTALS, run } from './support.js';

/** Debian installs OWSLib for its own Python. */
const PYTHON = process.env.PYTHON ?? '/usr/bin/python3';

test.each(Object.keys(PORTALS))('OWSLib harvests the same datasets as v1 lists: %s', async (folder) => {
  const url = await served(folder);
  const get = async (path: string) => (await fetch(`${url}/api/${path}`)).json();
  const { datasets } = await get('datasets/1.0/search/');
  const expected = await Promise.all(
    datasets.map(async ({ datasetid, metas }) => {
      const { bbox } = await get(`records/1.0/boundingbox/?dataset=${datasetid}`);
      return [
        datasetid,
        metas.title,
        metas.publisher,
        [metas.keyword, metas.theme ?? []].flat(),
        bbox.length > 0 ? bbox : null,
      ];
    }),
  );

  const harvested = JSON.parse(await run(PYTHON, 'test/interop/harvest.py', `${url}/api/csw`));
  expect(harvested.dublinCore).toEqual(expected);
  expect(harvested.iso).toEqual(expected);
  expect(harvested.first).toEqual(expected.slice(0, 1));
  expect(harvested.refusal).toContain('InvalidParameterValue');

  const ids = expected.map(([id]) => id);
  expect(harvested.byWords).toContain(ids[0]);
  expect(harvested.byId).toEqual([ids[0]]);
  expect(harvested.byPlace).toEqual(expected.filter((record) => record[4]).map(([id]) => id));
  expect(harvested.sorted).toEqual(ids.toSorted((a, b) => b.localeCompare(a)));
});
