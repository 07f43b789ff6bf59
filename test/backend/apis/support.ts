import { DOMParser, onErrorStopParsing } from '@xmldom/xmldom';
import { expect } from 'vitest';
import { apiOf, datasetOf, portalOf } from '../harness.js';

export const BASE = 'http://portal.test/';

export const square = (x: number, y: number, side: number) => [
  [x, y],
  [x + side, y],
  [x + side, y + side],
  [x, y + side],
  [x, y],
];

const SCHEMA = {
  n: 'int',
  name: 'text',
  city: 'text facet',
  tags: 'text facet disjunctive multivalued=|',
  area: 'double',
  open: 'boolean',
  day: 'date',
  seen: 'datetime',
  spot: 'geo_point_2d',
  shape: 'geo_shape',
};

export const PARKS = [
  {
    ...{ name: 'Harbour Garden', city: 'Paris', tags: 'sea|trees', area: 12, open: 'true' },
    ...{ day: '2024-03-09', seen: '2024-03-09T23:30:00Z', spot: [48.85, 2.35] },
    shape: { type: 'Polygon', coordinates: [square(2, 48, 1), square(2.25, 48.25, 0.5)] },
  },
  {
    ...{ name: "L'Île <b>&", city: 'Paris', tags: 'trees', area: 0.3, open: 'false' },
    ...{ day: '2023-12-31', seen: '2024-03-09T08:15:02.431Z', spot: [48.86, 2.36] },
    shape: { type: 'LineString', coordinates: square(10, 10, 2).slice(0, 3) },
  },
  { name: 'حديقة البدع', city: 'Doha', tags: 'sea', area: 30, open: 'true', day: '2024-01-15', spot: [25.29, 51.53] },
  { name: 'garden of rest' },
].map((row, n) => ({ n, ...row }));

export const parks = datasetOf('parks', SCHEMA, PARKS, {
  title: 'Parks <&>',
  description: '<p>Green &amp; quiet</p>',
  publisher: 'Town',
  keyword: 'green',
  modified: '2024-03-09T08:15:00+00:00',
});

/** Its names are allowed neither in XML nor in OData. */
export const odd = datasetOf(
  '2024 odd-names',
  { 2016: 'int', _2016: 'int', recordid: 'text', select: 'text', born: 'date timeserie_precision=year', photo: 'file' },
  [{ 2016: 1, _2016: 2, recordid: 'own', select: '{"a":[1]}', born: '1984-01-01', photo: 'photos/a.png' }],
  { title: 'Odd names', publisher: 'Town', theme: ['A', 'B'] },
);

export function portalApi(...datasets: (typeof parks)[]) {
  const { send } = apiOf(portalOf(...(datasets.length > 0 ? datasets : [parks, odd])));
  const get = (path: string, parameters: Record<string, unknown> = {}, init?: RequestInit) => {
    const pairs = Object.entries(parameters).flatMap(([key, value]) => [value].flat().map((item) => [key, `${item}`]));
    return send(`/api/${path}?${new URLSearchParams(pairs)}`, init);
  };
  /** The body of a reply that must have a status. */
  async function text(path: string, parameters = {}, status = 200, init?: RequestInit) {
    const reply = await get(path, parameters, init);
    const body = await reply.text();
    expect(reply.status, body).toBe(status);
    return body;
  }
  const json = async (...call: Parameters<typeof text>) => JSON.parse(await text(...call));
  return {
    get,
    text,
    json,
    follow: (address: string, init?: RequestInit) => send(address.replace(BASE, '/'), init),
    xml: async (...call: Parameters<typeof text>) => xmlOf(await text(...call)),
    recordIds: async (id = 'parks'): Promise<string[]> =>
      (await json('records/1.0/search/', { dataset: id, rows: -1 })).records.map(({ recordid }) => recordid),
  };
}

/** Parses XML that must be well formed. */
export function xmlOf(source: string) {
  const document = new DOMParser({ onError: onErrorStopParsing }).parseFromString(source, 'text/xml');
  const all = (tag: string) => [...document.getElementsByTagName(tag)];
  return {
    root: document.documentElement!,
    all,
    texts: (tag: string) => all(tag).map(({ textContent }) => textContent),
    attributes: (tag: string, name: string) => all(tag).map((element) => element.getAttribute(name)),
    /** The code and the locator of an OWS exception. */
    exception: () => ['exceptionCode', 'locator'].map((name) => all('ows:Exception')[0]?.getAttribute(name)),
  };
}
