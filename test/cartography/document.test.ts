import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readSettings } from '../../src/cartography/attributes.js';
import { layerStyle, measureOf } from '../../src/cartography/layer-style.js';
import { GROUP_SETTINGS, LAYER_SETTINGS, MAP_SETTINGS, type Setting } from '../../src/cartography/settings.js';
import { parseMapDocument } from '../../src/cartography/validate.js';
import { evaluate } from '../../src/template/expression.js';
import { attributesOf } from '../../src/widgets/builder/formats/write-code.js';

const stored = JSON.parse(readFileSync('test/fixtures/formats/map-1.json', 'utf8'));
const data = { context: '' };
const withLayer = (layer: object) => ({ version: 1, groups: [{ layers: [{ data, ...layer }] }] });

function read(attributes: Record<string, string>, table: Record<string, Setting> = LAYER_SETTINGS) {
  const problems: string[] = [];
  const settings = readSettings(table, {
    read: (name) => attributes[name],
    evaluate,
    report: (text) => problems.push(text),
  });
  return { settings, problems };
}

function anyValue({ type, options, min = -1e9, max = 1e9 }: Setting): fc.Arbitrary<unknown> {
  const name = fc.stringMatching(/^[a-z#][a-z0-9_-]{0,8}x$/);
  if (options) return fc.constantFrom(...options);
  if (type === 'number') return fc.double({ min, max, noNaN: true }).map((number) => number + 0);
  if (type === 'flag' || type === 'condition') return fc.boolean();
  if (type === 'colors') return fc.dictionary(fc.string({ unit: 'binary' }), name, { noNullPrototype: true });
  return type === 'text' ? fc.string({ minLength: 1 }).filter((text) => !text.includes('{{')) : name;
}

describe('a stored map', () => {
  it('opens from format 1 with nothing lost', () => {
    expect(parseMapDocument(stored)).toEqual(stored);
  });

  it('drops what the format lacks, such as a key', () => {
    const parsed = parseMapDocument(withLayer({ onclick: 'x', data: { dataset: 'a', apikey: 'secret' } }));
    expect(parsed.groups[0].layers).toEqual([{ data: { dataset: 'a' } }]);
  });

  it('keeps a category named like a member of every object', () => {
    const colorCategories = JSON.parse('{"constructor":"red","__proto__":"blue"}');
    const [layer] = parseMapDocument(withLayer({ colorCategories })).groups[0].layers;
    expect(Object.keys(layer.colorCategories!)).toEqual(['constructor', '__proto__']);
  });

  it.each([
    [null, /not a valid map/],
    [{ version: 2, groups: [] }, /format 2/],
    [withLayer({ display: 'pie' }), /groups\.0\.layers\.0\.display/],
    [withLayer({ size: 1e9 }), /size/],
    [withLayer({ colorCategories: { a: 1 } }), /colorCategories/],
    [withLayer({ data: undefined }), /data/],
  ])('is refused with the place of its fault: %j', (value, message) => {
    expect(() => parseMapDocument(value)).toThrow(message);
  });
});

const textsOf = (attributes: object) =>
  Object.fromEntries(
    Object.entries(attributes).flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]])),
  );

describe('settings as attributes', () => {
  it.each([[MAP_SETTINGS], [GROUP_SETTINGS], [LAYER_SETTINGS]])(
    'come back as they were written (%#)',
    (table: Record<string, Setting>) => {
      const model = Object.fromEntries(Object.entries(table).map(([name, setting]) => [name, anyValue(setting)]));
      const check = (stated: object) => {
        expect(read(textsOf(attributesOf(table, stated)), table)).toEqual({
          settings: stated,
          problems: [],
        });
      };
      fc.assert(fc.property(fc.record(model, { requiredKeys: [] }), check), { seed: 5, numRuns: 150 });
    },
  );

  it('are read as portals write them', () => {
    const attributes = { display: 'polygonforced', function: 'avg', 'border-size': '0', caption: '', size: '99' };
    expect(
      read({ ...attributes, 'color-numeric-range-min': 'undefined', color: '{{ later }}', 'tooltip-disabled': 'yes' }),
    ).toEqual({
      settings: { display: 'clusters', function: 'AVG', borderSize: 0, caption: true, size: 10, tooltipDisabled: true },
      problems: [],
    });
  });

  it('name what cannot be understood, and keep the rest', () => {
    const { settings, problems } = read({ display: 'pie', size: 'big', 'color-categories': "{'a':", color: 'red' });
    expect(settings).toEqual({ color: 'red' });
    expect(problems.map((problem) => problem.split(':')[0])).toEqual(['display', 'size', 'color-categories']);
  });
});

describe('a layer’s style', () => {
  const visualization = { map_marker_color: '#123456', map_marker_picto: 'ods-bus', map_marker_hidemarkershape: true };
  const dataset = { datasetid: 'a', metas: {}, fields: [], extra_metas: { visualization } };

  it('is the author’s, else the dataset’s, else the default', () => {
    expect(layerStyle({ data })).toMatchObject({ baseColor: '#C32D1C', marker: { kind: 'pin' }, shapeOpacity: 0.5 });
    expect(layerStyle({ data }, dataset)).toMatchObject({
      baseColor: '#123456',
      marker: { kind: 'icon', picto: 'ods-bus' },
    });
    expect(layerStyle({ data, color: 'red', picto: 'dot' }, dataset)).toMatchObject({
      baseColor: 'red',
      marker: { kind: 'dot' },
    });
  });

  it('lets opacity stand in for the opacity of points and of shapes', () => {
    expect(layerStyle({ data, opacity: 0.2, pointOpacity: 0 })).toMatchObject({ pointOpacity: 0, shapeOpacity: 0.2 });
  });

  it('measures an aggregate only in the displays that have one', () => {
    const measure = (layer: object) =>
      measureOf(layerStyle({ data, expression: 'mag', colorByField: 'kind', ...layer }));
    expect(measure({ display: 'auto', function: 'SUM' })).toEqual({ field: 'kind' });
    expect(measure({ display: 'choropleth', function: 'SUM' })).toEqual({ func: 'SUM', field: 'mag' });
    expect(measure({ display: 'aggregation' })).toEqual({ func: 'COUNT' });
  });
});
