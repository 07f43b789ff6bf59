import { describe, expect, it } from 'vitest';
import { withClasses } from '../../src/cartography/classed-style.js';
import { coloringOf, needsClasses, proposeCategories, swatchesInUse } from '../../src/cartography/coloring.js';
import { Features } from '../../src/cartography/features.js';
import { layerStyle } from '../../src/cartography/layer-style.js';
import { CATEGORY_COLORS, MISSING_COLOR } from '../../src/cartography/palettes.js';

function colour(layer: object, values: (number | string)[]) {
  const features = new Features();
  for (const value of values) features.add(value);
  const style = layerStyle({ data: { context: '' }, ...layer });
  const classed = needsClasses(style) ? withClasses(style, features.values) : style;
  const coloring = coloringOf(classed, features, (text) => /^(#|gold$|orange$|red$)/.test(text));
  return {
    colors: features.values.map((value) => coloring.swatches[coloring.pick(value)].color),
    kinds: swatchesInUse(coloring, features.values).map(({ kind }) => kind),
  };
}

describe('colouring', () => {
  it('takes numeric ranges as inclusive upper bounds, in numeric order', () => {
    const layer = {
      colorNumericRanges: { 100: 'b', '9.5': 'a' },
      colorNumericRangeMin: 1,
      colorOutOfBounds: 'out',
      colorUndefined: 'none',
    };
    expect(colour(layer, [0.5, 1, 9.5, 9.500001, 9.6, 100, 101, NaN]).colors).toEqual([
      'out',
      'a',
      'a',
      'a',
      'b',
      'b',
      'out',
      'none',
    ]);
    expect(colour(layer, ['2', '50', 'n/a', '']).colors).toEqual(['a', 'b', 'none', 'none']);
  });

  it('takes the bounds of color-ranges as exclusive', () => {
    expect(colour({ colorRanges: 'gold;5;orange;6;red' }, [4.9, 5, 6, NaN]).colors).toEqual([
      'gold',
      'orange',
      'red',
      MISSING_COLOR,
    ]);
    expect(() => colour({ colorRanges: 'gold;five;red' }, [1])).toThrow(/gold;5;red/);
    expect(() => colour({ colorRanges: 'gold;5;rouge' }, [1])).toThrow('“rouge” is not a colour');
  });

  it('matches categories exactly, be they texts, numbers or booleans', () => {
    const layer = { colorCategories: { a: 'red', 2: 'blue', true: 'green' } };
    expect(colour(layer, ['a', 'A', 'True', 'constructor', '']).colors).toEqual([
      'red',
      '#000000',
      'green',
      '#000000',
      MISSING_COLOR,
    ]);
    expect(colour({ ...layer, colorCategoriesOther: 'grey' }, [2.0, 3]).colors).toEqual(['blue', 'grey']);
  });

  it('reads colours from a field, or proposes some if it holds none', () => {
    expect(colour({}, ['#123', 'oops']).colors).toEqual(['#123', '#000000']);
    expect(colour({}, ['rare', 'common', 'common']).colors).toEqual([
      CATEGORY_COLORS[1],
      CATEGORY_COLORS[0],
      CATEGORY_COLORS[0],
    ]);
  });

  it('lets the first attribute in the reference’s order decide', () => {
    const layer = { colorRanges: 'gold', colorCategories: { 1: 'red' } };
    expect(colour({ ...layer, color: 'navy' }, [1]).colors).toEqual(['navy']);
    expect(colour(layer, [1]).colors).toEqual(['gold']);
  });

  it('never paints a blank as zero, and lists it only when there is one', () => {
    const layer = { display: 'choropleth', colorTiers: 2, colorScale: 'white;black' };
    expect(colour(layer, [0, NaN, 40])).toEqual({
      colors: ['#ffffff', MISSING_COLOR, '#000000'],
      kinds: ['range', 'range', 'missing'],
    });
    expect(colour(layer, [0, 40]).kinds).toEqual(['range', 'range']);
    expect(colour(layer, [NaN]).kinds).toEqual(['missing']);
  });

  it('keeps tiny values in their own classes', () => {
    const { colors } = colour({ display: 'choropleth', colorTiers: 3 }, [1e-8, 2e-8, 3e-8]);
    expect(new Set(colors).size).toBe(3);
  });
});

it('keeps the colour of a category when a filter changes which are commonest', () => {
  const given = new Map<string, string>();
  const texts = ['oak', 'elm', 'ash'];
  const before = proposeCategories({ values: [0, 0, 1], texts }, given);
  const after = proposeCategories({ values: [2, 2, 1], texts }, given);
  expect(after.elm).toBe(before.elm);
  expect(after.ash).not.toBe(after.elm);
  expect(proposeCategories({ values: [1, 1, 0], texts }, given)).toEqual(before);
});
