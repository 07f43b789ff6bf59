// Situations in which products like this one have let people down, followed through the API.
import { afterEach, expect, test, vi } from 'vitest';
import { createPortal } from '../../../src/backend/portal/create-portal.js';
import { webFiles } from '../../../src/hosts/web-files.js';
import { apiOf } from '../harness.js';
import { listing, portalOver } from '../portal/support.js';

afterEach(() => vi.unstubAllGlobals());

function serve(data: string, settings = {}) {
  const { portal } = portalOver({ 'portal.json': listing({ file: 'data', ...settings }), data });
  const ask = (operation: string, parameters = {}) => apiOf(portal).json(operation, { dataset: 'data', ...parameters });
  return { portal, ask, first: async () => (await ask('search')).records[0] };
}

test('coordinates with a decimal comma keep their fraction', async () => {
  const { geometry } = await serve('name;lat;lon\nDepot;48,5734;7,7521').first();
  expect(geometry.coordinates).toEqual([7.7521, 48.5734]);
});

test('a code keeps its zero, a long identifier is not a time, and the author can overrule both', async () => {
  const data = 'area,block\n04,170310841002';
  expect((await serve(data).first()).fields).toEqual({ area: '04', block: '170310841002' });
  const fields = ['area', 'block'].map((name) => ({ name, type: 'int' }));
  expect((await serve(data, { fields }).first()).fields).toEqual({ area: 4, block: 170310841002 });
});

test('an unusable coordinate does not blank the map', async () => {
  const { ask, portal } = serve('lat,lon\n25.3,51.5\nnan,51.5\n2530,51.5');
  expect(await ask('boundingbox')).toMatchObject({ count: 1, bbox: [51.5, 25.3, 51.5, 25.3] });
  expect((await ask('search')).nhits).toBe(3);
  expect(portal.readings()).toMatchObject([{ report: { unplaced: 2 } }]);
});

test('GeoJSON with a former crs member loads', async () => {
  const crs = { type: 'name', properties: { name: 'urn:ogc:def:crs:OGC:1.3:CRS84' } };
  const features = [{ type: 'Feature', properties: null, geometry: { type: 'Point', coordinates: [7.75, 48.57] } }];
  const { geometry } = await serve(JSON.stringify({ type: 'FeatureCollection', crs, features })).first();
  expect(geometry.coordinates).toEqual([7.75, 48.57]);
});

test('a file that another origin withholds names the likely cause, and a way out', async () => {
  vi.stubGlobal('origin', 'https://page.test');
  const files = webFiles('https://data.test/', () => Promise.reject(new TypeError('Failed to fetch')));
  const reply = await apiOf(createPortal({ files, source: { files: ['a.csv'] } })).call('search', 'dataset=a');
  expect((await reply.json()).error).toMatch(/cross-origin.*upload/);
});

test('all of 2,500 points arrive', async () => {
  const rows = Array.from({ length: 2500 }, (_, row) => `${10 + row / 100},${20 + row / 100}`);
  const { ask } = serve(['lat,lon', ...rows].join('\n'));
  expect(await ask('download', { format: 'json' })).toHaveLength(2500);
  const { clusters } = await ask('geocluster', { clusterprecision: 3, clusterdistance: 50 });
  expect(clusters.reduce((sum, { count }) => sum + count, 0)).toBe(2500);
});
