import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { scaleColors } from '../../../src/cartography/gradients.js';
import { BLANK_MAP, patched } from '../../../src/widgets/builder/model/edits.js';
import { proposeLayer, proposeMode, proposeReplacement } from '../../../src/widgets/builder/model/proposals.js';
import * as tiers from '../../../src/widgets/builder/model/tiers.js';
import { openerOf } from './datasets.js';

const csv = (header: string, count: number, line: (row: number) => unknown[]) =>
  [header, ...Array.from({ length: count }, (_, row) => line(row).join())].join('\n');
const square = (x: number) => `"POLYGON((${x} 0,${x + 1} 0,${x + 1} 1,${x} 1,${x} 0))"`;

const files = {
  'trees.csv': csv('id,year,city,name,species,height,lat,lon', 100, (row) => [
    ...[row + 1, 1990 + (row % 30), 'Lyon', `Tree ${row}`, ['Oak', 'Oak', 'Ash', 'Elm'][row % 4]],
    ...[row === 7 ? '' : 5 + ((row * 7) % 21), 45.7 + row / 1000, 4.8],
  ]),
  'towns.csv': csv('name,people,lat,lon', 12_000, (row) => [`T${row}`, Math.round(1e7 / (row + 1)), row / 200, 2.5]),
  'stops.csv': csv('street,kind,lat,lon', 600, (row) => [`Street ${row % 200}`, 'Bus', 45 + row / 1000, 4.8]),
  'wards.csv': csv('name,code,wkt', 4, (row) => [`Ward ${row}`, `0${row + 1}`, square(row)]),
  'votes.csv': 'note,ward,turnout\na,1,40\nb,2,50\nc,3,60\nTotal,99,150\n',
};
const opened = openerOf(files);

async function proposed(dataset: string, mode?: Parameters<typeof proposeMode>[1]) {
  const open = { table: await opened(dataset) };
  const layer = await proposeLayer(BLANK_MAP, { data: { dataset } }, open);
  return mode ? patched(layer, await proposeMode(layer, mode, open)) : layer;
}

describe('proposals', () => {
  it('start few points as dots and many as clusters, with a caption', async () => {
    expect(await proposed('trees')).toMatchObject({ display: 'raw', showMarker: false, caption: true });
    expect(await proposed('towns')).toMatchObject({ display: 'clusters', function: 'COUNT' });
  });

  it('colour by a measure rather than an id, a year or a coordinate, and a blank is not zero', async () => {
    const layer = await proposed('trees', 'choropleth');
    expect(layer).toMatchObject({ colorByField: 'height', colorNumericRangeMin: 5, colorFunction: 'linear' });
    expect(layer.color).toBeUndefined();
    expect(tiers.tiersOf(layer, [])?.bounds.at(-1)).toBe(19);
  });

  it('take quantiles over the whole range of a long tail', async () => {
    const { min, bounds, method } = tiers.tiersOf(await proposed('towns', 'choropleth'), [])!;
    expect([min, bounds.length, bounds.at(-1), method]).toEqual([833, 5, 1e7, 'quantile']);
  });

  it('take the categories that divide the records, the commonest first', async () => {
    const { colorByField, colorCategories = {} } = await proposed('trees', 'categories');
    expect([colorByField, Object.keys(colorCategories)]).toEqual(['species', ['Oak', 'Ash', 'Elm']]);
  });

  it('prefer one category for all to a map that is nearly all “others”', async () => {
    expect(await proposed('stops', 'categories')).toMatchObject({ colorByField: 'kind' });
  });

  it('find the keys of a join, and keep a row without a shape out of the range', async () => {
    const open = { table: await opened('votes'), boundaries: await opened('wards') };
    const layer = await proposeLayer(BLANK_MAP, { data: { dataset: 'votes' }, join: { dataset: 'wards' } }, open);
    expect(layer).toMatchObject({
      display: 'choropleth',
      localKey: 'ward',
      remoteKey: 'code',
      colorByField: 'turnout',
    });
    expect(tiers.tiersOf(layer, [])?.bounds.at(-1)).toBe(60);
  });

  it('keep a style on other data only if its field is there', async () => {
    const layer = { ...(await proposed('trees', 'choropleth')), title: 'Mine' };
    const on = async (dataset: string) =>
      proposeReplacement(BLANK_MAP, layer, { data: { src: dataset } }, { table: await opened(dataset) });
    expect(await on('trees')).toEqual({ ...layer, data: { src: 'trees' } });
    expect(await on('wards')).toMatchObject({ display: 'raw', title: 'Mine' });
  });
});

describe('tiers', () => {
  const values = [0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100];
  const even = tiers.freshTiers(values)!;

  it('keep a ready-made scale when their number changes', () => {
    const reds = scaleColors('YlOrRd');
    const two = tiers.retier(even, values, { stops: reds, count: 2 });
    expect(tiers.retier(two, values, { count: 9 }).colors).toEqual(reds);
  });

  it('become custom when a break is moved, and keep it when the range or the colours change', () => {
    const custom = tiers.withBound(even, 0, 5)!;
    expect(custom).toMatchObject({ bounds: [5, 40, 60, 80, 100], method: 'custom' });
    expect(tiers.retier(custom, values, { max: 70 }).bounds).toEqual([5, 40, 60, 70]);
    expect(tiers.retier(custom, values, { space: 'hsl' }).bounds).toEqual(custom.bounds);
    expect(tiers.withBound(even, 0, 40)).toBeUndefined();
  });

  it('hold every value, and read back from the layer as they were', () => {
    const numbers = fc.array(
      fc.integer({ min: -1e6, max: 1e6 }).map((number) => number / 100),
      { minLength: 1 },
    );
    const method = fc.constantFrom('linear', 'log', 'quantile', 'natural');
    const check = (all: number[], wish: tiers.TierChange) => {
      const made = tiers.freshTiers(all, wish)!;
      expect(all.filter((value) => tiers.tierOf(made, value) < 0)).toEqual([]);
      expect(tiers.tiersOf(patched({ data: {} }, tiers.tierSettings(made)), all)).toEqual(made);
    };
    fc.assert(fc.property(numbers, fc.record({ method, count: fc.integer({ min: 2, max: 10 }) }), check), { seed: 7 });
  });
});
