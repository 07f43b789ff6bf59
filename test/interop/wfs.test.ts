import { describe, expect, test } from 'vitest';
import { served } from '../e2e/support.js';
import { DATASETS, run, servedDataset, valuesOf } from './support.js';

const isPlace = ({ type }) => type.startsWith('geo_');
const recordIdOf = ({ properties }) => properties.gml_id.split('.').at(-1);

describe.each(['2.0.0', '1.1.0'])('GDAL on WFS %s', (version) => {
  async function features(url: string, id: string, ...options: string[]) {
    const source = `WFS:${url}/api/wfs?version=${version}`;
    const layer = `ods:${id.replace(/^\d/, '_$&')}`;
    const config = ['--config', 'OGR_WFS_PAGE_SIZE', '700'];
    return JSON.parse(await run('ogr2ogr', ...config, '-f', 'GeoJSON', '/vsistdout/', source, layer, ...options))
      .features;
  }

  test.each(DATASETS.filter(({ id }) => id !== 'films'))(
    'reads the same records as v1: $id',
    async ({ folder, id }) => {
      const { url, dataset, records } = await servedDataset(folder, id);
      const found = await features(url, id);
      const fields = dataset.fields.filter((field) => !isPlace(field));
      const read =
        ({ properties }) =>
        (name) =>
          properties[name] ?? properties[`_${name}`];
      expect(found.map((feature) => [recordIdOf(feature), valuesOf(fields, read(feature))])).toEqual(
        records.map((record) => [record.recordid, valuesOf(fields, (name) => record.fields[name])]),
      );

      // A layer that mixes polygons with their plural has only the plural.
      const positions = (geometry) => JSON.stringify(geometry?.coordinates?.flat(3) ?? geometry?.geometries ?? null);
      const shape = dataset.fields.find(({ type }) => type === 'geo_shape')?.name;
      expect(found.map(({ geometry }) => positions(geometry))).toEqual(
        records.map((record) => positions(record.fields[shape] ?? record.geometry)),
      );
    },
  );

  test('lists the layers, each with its type of geometry', async () => {
    const layers = await run('ogrinfo', '-ro', `WFS:${await served()}/api/wfs?version=${version}`);
    expect(layers).toMatch(/ods:quakes .*\(Point\)\n.*ods:zones .*\(Multi Polygon\)\n$/);
  });

  test('filters by a box and by attributes', async () => {
    const { url, search } = await servedDataset('test/fixtures/portal', 'quakes');
    const where = "mag >= 2 AND (net = 'ci' OR place LIKE '%Nevada') AND felt IS NULL";
    const found = await features(url, 'quakes', '-spat', '-120', '33', '-114', '39', '-where', where);
    const box = '#polygon(position, "(33,-120),(39,-120),(39,-114),(33,-114)")';
    const expected = await search(`${box} AND mag>=2 AND (net:ci OR place:Nevada) AND #null(felt)`);
    expect(expected.length).toBeGreaterThan(0);
    expect(found.map(recordIdOf).sort()).toEqual(expected.map(({ recordid }) => recordid).sort());
  });
});
