import fc from 'fast-check';
import type { MapDocument } from '../../../src/cartography/document.js';
import { GROUP_SETTINGS, LAYER_SETTINGS, MAP_SETTINGS } from '../../../src/cartography/settings.js';
import type { Setting, SettingsTable } from '../../../src/cartography/settings.js';

/** Made of all that markup, literals, templates and page editors give a meaning to. */
const PIECES = [...`ab é'"\\<>&[]{},;=#%$\n\u00a0\u2060“’قط😀`, '{{', '}}', '&amp;', '</ods-map>', 'constructor'];
const text = fc.string({ unit: fc.constantFrom(...PIECES), minLength: 1, maxLength: 8 });
const name = fc.stringMatching(/^[a-z][a-z0-9]{0,5}_[a-z]$/);
const color = fc.constantFrom('#0072B2', 'teal', 'rgb(1, 2, 3)');

function valueOf({ type, options = [], min = -1e9, max = 1e9 }: Setting): fc.Arbitrary<unknown> {
  if (type === 'number') return fc.double({ min, max, noNaN: true }).map((number) => number + 0);
  if (type === 'flag' || type === 'condition') return fc.boolean();
  if (type === 'choice') return fc.constantFrom(...options);
  if (type === 'colors') return fc.dictionary(text, color, { maxKeys: 3, noNullPrototype: true });
  return type === 'text' ? text : type === 'color' ? color : name;
}

function settings(table: SettingsTable, others: Record<string, fc.Arbitrary<unknown>>, requiredKeys: string[]) {
  const own = Object.entries(table).map(([key, setting]) => [key, valueOf(setting)]);
  return fc.record({ ...Object.fromEntries(own), ...others }, { requiredKeys, noNullPrototype: true });
}

const parameters = fc.dictionary(
  fc.constantFrom('q', 'q.place', 'refine.kind', 'exclude.net'),
  fc.oneof(text, fc.uniqueArray(text, { minLength: 2, maxLength: 3 })),
  { minKeys: 1, noNullPrototype: true },
);
const dataset = fc.constantFrom('quakes', 'quakes0', 'data-2020@public', '2020');
const data = fc.oneof(
  settings({}, { domain: fc.constant('https://data.example.org/'), dataset, parameters }, ['domain', 'dataset']),
  settings({}, { portal: fc.constant('https://example.org/a/portal.json'), dataset, parameters }, ['portal']),
  settings({}, { src: fc.constantFrom('https://example.org/a.csv?b=1&c=2', 'data:,x%0a1#a%20b.csv') }, ['src']),
);
const template = fc.constantFrom('<b>{{ record.fields.name }}</b>', '<p ng-if="record.fields.a">A\n  &amp; $&amp;</p>');
const layer = settings(LAYER_SETTINGS, { data, join: data, template }, ['data']);
const group = settings(GROUP_SETTINGS, { layers: fc.array(layer, { minLength: 1, maxLength: 3 }) }, ['layers']);

/** Any map that the builder can hold: every setting in the tables, with any value. */
export const anyMap = settings(
  MAP_SETTINGS,
  { version: fc.constant(1), title: text, groups: fc.array(group, { minLength: 1, maxLength: 3 }) },
  ['version', 'groups'],
) as fc.Arbitrary<unknown> as fc.Arbitrary<MapDocument>;
