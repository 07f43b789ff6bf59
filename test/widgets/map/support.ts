import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { xOf, yOf } from '../../../src/cartography/mercator.js';
import '../../../src/entries/map.js';
import { registerBasemap, type OdsMap } from '../../../src/entries/map.js';
import { eventually, findAll, mount, textOf } from '../../support/elements.js';
import { testPortal } from '../../support/test-portal.js';

registerBasemap('default', {});

/** Five sites: two share a place, and one has no values. */
export const SITES = `name;kind;size;colour;lat;lon
Mill;water;10;#ff0000;10;-20
Weir;water;30;#00ff00;10;0
Barn;farm;5;#0000ff;-10;0
Loft;farm;7;#0000ff;-10;0
Ruin;;;;-10;20`;

const square = (west: number) => [
  [
    [west, -5],
    [west + 10, -5],
    [west + 10, 5],
    [west, 5],
    [west, -5],
  ],
];

export const geoJson = (features: [properties: object, type: string, coordinates: unknown][]) =>
  JSON.stringify({
    type: 'FeatureCollection',
    features: features.map(([properties, type, coordinates]) => ({
      type: 'Feature',
      properties,
      geometry: { type, coordinates },
    })),
  });

/** Squares around longitudes -20, 0 and 20. */
export const AREAS = geoJson([
  [{ name: 'West', code: '01', rate: 0 }, 'Polygon', square(-25)],
  [{ name: 'Middle', code: '02' }, 'Polygon', square(-5)],
  [{ name: 'East', code: '03', rate: 40 }, 'MultiPolygon', [square(15)]],
]);

/** A context for each file, named after it, around the markup. */
export function mountMap(markup: string, files: Record<string, string> = { 'sites.csv': SITES }, more = '') {
  const portal = testPortal(files);
  const names = Object.keys(files).map((file) => file.split('.')[0]);
  const sources = names.map((name) => `${name}-domain="${portal.domain}" ${name}-dataset="${name}"`).join(' ');
  const box = mount(`<ods-dataset-context context="${names}" ${sources} ${more}>${markup}</ods-dataset-context>`);
  const { contexts } = box.querySelector('ods-dataset-context')!;
  return { portal, box, contexts, map: box.querySelector('ods-map')! };
}

/** One layer, seen around latitude and longitude 0. */
export async function mountLayer(attributes: string, files?: Record<string, string>, mapAttributes = '') {
  const mounted = mountMap(
    `<ods-map ${mapAttributes} location="3,0,0"><ods-map-layer ${attributes}></ods-map-layer></ods-map>`,
    files,
  );
  await settled(mounted.map);
  return mounted;
}

export async function settled(map: OdsMap): Promise<void> {
  await eventually(
    async () => (await map.updateComplete) && map.shadowRoot!.querySelector('.frame')!.ariaBusy === 'false',
  );
}

/** Where a place is in the window. */
export function screenPoint(map: OdsMap, lat: number, lon: number): [number, number] {
  const view = map.view!;
  const { x, y, width, height } = map.getBoundingClientRect();
  const scale = 256 * 2 ** view.zoom;
  const across = xOf(lon) - xOf(view.lon);
  return [
    Math.round(x + width / 2 + (across - Math.round(across)) * scale),
    Math.round(y + height / 2 + (yOf(lat) - yOf(view.lat)) * scale),
  ];
}

export const clickAt = (map: OdsMap, lat: number, lon: number, up = 0) => {
  const [x, y] = screenPoint(map, lat, lon);
  return sendMouse({ type: 'click', position: [x, y - up] });
};

/** The topmost data painted at a place, or so many pixels above it, as `#rrggbbaa`. */
export function colorAt(map: OdsMap, lat: number, lon: number, up = 0): string {
  const [x, y] = screenPoint(map, lat, lon);
  const colors = findAll<HTMLCanvasElement>(map, '.leaflet-pane > canvas').map((canvas) => {
    const box = canvas.getBoundingClientRect();
    const density = canvas.width / box.width;
    const { data } = canvas.getContext('2d')!.getImageData((x - box.x) * density, (y - up - box.y) * density, 1, 1);
    // In a translucent pixel, Firefox reads a full channel back one step lower.
    const channels = [...data].map((channel) => (channel === 254 ? 255 : channel));
    return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
  });
  return colors.findLast((color) => !color.endsWith('00')) ?? 'none';
}

export const paints = (map: OdsMap, lat: number, lon: number, color: string) =>
  eventually(() => expect(colorAt(map, lat, lon)).to.equal(color));

export const textsOf = (map: OdsMap, selector: string) => findAll(map, selector).map(textOf);

export const lists = (map: OdsMap, selector: string, texts: string[]) =>
  eventually(() => expect(textsOf(map, selector)).to.have.members(texts));

export const button = (map: OdsMap, name: string) =>
  eventually(() => findAll(map, `[aria-label^="${name}"]`)[0] ?? null);

/** So many points on a grid around latitude and longitude 0, each of size 2. */
export const crowd = (count: number) =>
  [
    'name;size;position',
    ...Array.from(
      { length: count },
      (_, n) => `Point ${n};2;${(n % 25) * 0.6 - 7.1},${Math.floor(n / 25) * 0.6 - 7.1}`,
    ),
  ].join('\n');
