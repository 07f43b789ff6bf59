import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { areaOf, withArea } from '../../src/cartography/area.js';
import { Features } from '../../src/cartography/features.js';
import { latOf, lonOf, xOf, yOf } from '../../src/cartography/mercator.js';
import { anchorOf, touches } from '../../src/cartography/shapes.js';
import { covers, drawnMeridian, formatLocation, parseLocation, unite, wrapBounds } from '../../src/cartography/view.js';
import { Query } from '../../src/protocol/query.js';

const ring = (text: string) => text.split(' ').map((pair) => pair.split(',').map(Number));

function shapeOf(type: 'Polygon' | 'MultiLineString', ...rings: string[]) {
  const features = new Features();
  features.add(1);
  features.addGeometry({ type, coordinates: rings.map(ring) });
  return features.shapes[0];
}

describe('views', () => {
  it('are written zoom first, with five decimals, on the first copy of the world', () => {
    expect(formatLocation({ zoom: 3, lat: 37.4102249, lon: 231.5 })).toBe('3,37.41022,-128.5');
    expect(parseLocation(' 3, 37.4 ,-128')).toEqual({ zoom: 3, lat: 37.4, lon: -128 });
    expect(['3,,1', '3,91,0', '1,2', 'a,b,c', ''].map(parseLocation)).toEqual(Array(5).fill(undefined));
  });

  it('frame neighbours across the 180th meridian the short way round', () => {
    const [west, , east] = unite([
      [179.6, -17, 179.6, -17],
      [-179.7, -17, -179.7, -17],
    ])!;
    expect([west, east]).toEqual([179.6, expect.closeTo(180.3)]);
    expect(
      unite([
        [-10, 0, 0, 1],
        [20, -5, 30, 0],
      ]),
    ).toEqual([-10, -5, 30, 1]);
    expect(unite([])).toBeUndefined();
  });

  it('know what a box across that meridian covers', () => {
    const box = wrapBounds([170, -10, 200, 10]);
    expect(box).toEqual([170, -10, -160, 10]);
    expect([covers(box, [175, 0, -170, 5]), covers(box, [-175, 0, -170, 5]), covers(box, [0, 0, 5, 5])]).toEqual([
      true,
      true,
      false,
    ]);
  });

  it('project and come back', () => {
    const check = (lat: number, lon: number) => Math.hypot(latOf(yOf(lat)) - lat, lonOf(xOf(lon)) - lon) < 1e-8;
    fc.assert(
      fc.property(
        fc.double({ min: -89, max: 89, noNaN: true }),
        fc.double({ min: -180, max: 180, noNaN: true }),
        check,
      ),
      { seed: 1 },
    );
  });
});

describe('shapes', () => {
  const framed = shapeOf('Polygon', '0,0 10,0 10,10 0,10 0,0', '2,2 8,2 8,8 2,8 2,2');

  it('are touched inside, but not in a hole', () => {
    expect([1, 5, 11].map((lon) => touches(framed, xOf(lon), yOf(5), 0))).toEqual([true, false, false]);
    expect(touches(framed, ...anchorOf(framed), 0)).toBe(true);
  });

  it('are touched near a line', () => {
    const line = shapeOf('MultiLineString', '0,0 10,0', '0,9 10,9');
    expect([0.5, 4, 9].map((lat) => touches(line, xOf(5), yOf(lat), 1 / 360))).toEqual([true, false, true]);
  });

  it('take the short step across the 180th meridian', () => {
    const { box } = shapeOf('Polygon', '179,0 -179,0 -179,1 179,1 179,0');
    expect([lonOf(box[0]), lonOf(box[2])]).toEqual([expect.closeTo(179), expect.closeTo(181)]);
  });

  it('come from every kind of geometry, and not from unusable coordinates', () => {
    const features = new Features();
    features.add('a');
    features.addGeometry({
      type: 'GeometryCollection',
      geometries: [
        { type: 'MultiPoint', coordinates: ring('1,1 2,2530 nan,2') },
        { type: 'LineString', coordinates: ring('0,0 1,1') },
        { type: 'MultiPolygon', coordinates: [[ring('0,0 1,0 1,1 0,0')], [ring('5,5 6,5 6,6 5,5')]] },
        { type: 'Polygon', coordinates: [] },
      ],
    });
    expect(features.owners).toEqual([0]);
    expect(features.shapes.map(({ isArea, rings }) => [isArea, rings.length])).toEqual([
      [false, 1],
      [true, 2],
    ]);
  });
});

describe('a drawn area', () => {
  it('replaces the one before, and is read back from the query', () => {
    const circle = { kind: 'circle', centre: [1.5, 2], metres: 300 } as const;
    const polygon = {
      kind: 'polygon',
      corners: [
        [0, 179],
        [0, 181],
        [5, 181],
      ],
    } as const;
    const circled = withArea(Query.from({ q: 'x' }), circle);
    expect(areaOf(circled)).toEqual(circle);
    expect(withArea(circled, polygon).toParameters()).toEqual({
      q: 'x',
      'geofilter.polygon': '(0,179),(0,-179),(5,-179),(0,179)',
    });
    expect(areaOf(withArea(circled, polygon), 170)).toEqual(polygon);
    expect(areaOf(withArea(circled, undefined))).toBeUndefined();
  });
});

it('draws the turn of the globe that was framed, as long as all of it is in view', () => {
  expect(drawnMeridian(40, 500, 0)).toBe(0);
  expect(drawnMeridian(100, 500, 0)).toBe(30);
  expect(drawnMeridian(40, 200, 0)).toBe(40);
  expect(drawnMeridian(400, 500, 0)).toBe(360);
});
