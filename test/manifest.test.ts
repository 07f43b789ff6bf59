import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { analyzeElements, elementsOf } from '../.config/manifest/analyze.js';
import { REFERENCE, referenceOf } from '../.config/manifest/reference.js';
import { exports } from '../package.json';
import { attributeOf } from '../src/cartography/attributes.js';
import { GROUP_SETTINGS, LAYER_SETTINGS, MAP_SETTINGS } from '../src/cartography/settings.js';
import { CHART_SETTINGS, QUERY_SETTINGS, SERIE_SETTINGS } from '../src/widgets/chart/config/settings.js';

const manifest = analyzeElements();
const elements = elementsOf(manifest);
const attributesOf = (tag) => elements.find(({ tagName }) => tagName === tag).attributes.map(({ name }) => name);

test('the reference is up to date: `npm run docs` writes it', () => {
  expect(readFileSync(REFERENCE, 'utf8')).toBe(referenceOf(manifest));
});

test('every element is listed, under a subpath that exists', () => {
  const defined = readdirSync('src/widgets')
    .filter((family) => family !== 'template' && existsSync(`src/widgets/${family}/index.ts`))
    .flatMap((family) => readFileSync(`src/widgets/${family}/index.ts`, 'utf8').match(/(?<=define\(')[\w-]+/g) ?? []);
  expect(elements.map(({ tagName }) => tagName).sort()).toEqual(defined.sort());
  expect(elements.filter(({ family }) => !(`./${family}` in exports))).toEqual([]);
});

test('every attribute, member, event and part is described', () => {
  const bare = elements.flatMap(({ tagName, attributes, members, events, cssParts = [] }) =>
    [...attributes, ...members, ...events, ...cssParts].flatMap(({ name, description }) =>
      description ? [] : `${tagName} ${name}`,
    ),
  );
  expect(bare).toEqual([]);
});

const mapAttributes = (settings) => Object.keys(settings).map(attributeOf);
const chartAttributes = (settings) => Object.values<string[]>(settings).map(([attribute]) => attribute);

test.each([
  ['ods-map', mapAttributes(MAP_SETTINGS)],
  ['ods-map-layer-group', mapAttributes(GROUP_SETTINGS)],
  ['ods-map-layer', mapAttributes(LAYER_SETTINGS)],
  ['ods-chart', chartAttributes(CHART_SETTINGS)],
  ['ods-chart-query', chartAttributes(QUERY_SETTINGS)],
  ['ods-chart-serie', chartAttributes(SERIE_SETTINGS)],
])('%s lists every setting that it reads', (tag, read) => {
  expect(attributesOf(tag)).toEqual(expect.arrayContaining(read));
});
