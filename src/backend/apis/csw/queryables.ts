import type { Field } from '../../../protocol/dataset.js';
import type { Bounds, Geometry } from '../../../protocol/geometry.js';
import { ringOf } from '../../geo/parts.js';
import { buildTable, type Cell } from '../../table/build-table.js';
import { LIST_SEPARATOR } from '../../table/catalog-table.js';
import type { Filterable } from '../ogc/filter-encoding.js';
import type { Summary } from './summary.js';

const metadata = (name: string) => (summary: Summary) => summary.all(name);

/** By their names in Dublin Core, the texts that a record can be found by. */
const TEXTS: Readonly<Record<string, (summary: Summary) => readonly string[]>> = {
  identifier: ({ id }) => [id],
  title: ({ title }) => [title],
  abstract: ({ abstract }) => [abstract],
  subject: ({ subjects }) => subjects,
  type: () => ['dataset'],
  format: ({ mediaTypes }) => mediaTypes,
  publisher: metadata('publisher'),
  creator: metadata('creator'),
  contributor: metadata('contributor'),
  language: metadata('language'),
  rights: metadata('license'),
  source: metadata('references'),
};

/** Every record has these alike, so a search for "data" or "text" would find them all. */
const NOT_IN_ANY_TEXT = ['type', 'format'];

/** Other names for them, from the ISO profile and from common use. */
const SYNONYMS = { description: 'abstract', organisationname: 'publisher', date: 'modified', revisiondate: 'modified' };

const textField = (name: string): Field => ({
  ...{ name, label: name, type: 'text' },
  annotations: [{ name: 'multivalued', args: [LIST_SEPARATOR] }],
});
const MODIFIED: Field = { name: 'modified', label: 'modified', type: 'datetime' };
const EXTENT: Field = { name: 'boundingbox', label: 'boundingbox', type: 'geo_shape' };
const IDENTIFIER = textField('identifier');
const FIELDS = [IDENTIFIER, ...[...Object.keys(TEXTS).slice(1), 'anytext'].map(textField), MODIFIED, EXTENT];

/** The catalog as a table for filters, with a row for each record. */
export function queryablesOf(summaries: readonly Summary[]): Filterable {
  const properties = new Map(FIELDS.map((field) => [field.name, field]));
  for (const [synonym, name] of Object.entries(SYNONYMS)) properties.set(synonym, properties.get(name)!);
  return {
    table: buildTable(FIELDS, summaries, cellOf),
    language: undefined,
    properties,
    geometry: EXTENT,
    byId: (value) => ({ kind: 'exact', field: IDENTIFIER, value }),
    patternsMatchCase: false,
  };
}

function cellOf(summary: Summary, field: Field): Cell {
  if (field === MODIFIED) return summary.modified === undefined ? undefined : Date.parse(summary.modified);
  if (field === EXTENT) return summary.bounds && outlineOf(summary.bounds);
  const names =
    field.name in TEXTS ? [field.name] : Object.keys(TEXTS).filter((name) => !NOT_IN_ANY_TEXT.includes(name));
  return names.flatMap((name) => TEXTS[name]!(summary)).join(LIST_SEPARATOR) || undefined;
}

/** A box that crosses the 180th meridian is drawn in two parts. */
function outlineOf([west, south, east, north]: Bounds): Geometry {
  const part = (from: number, to: number) => [ringOf([from, south, to, north])];
  return { type: 'MultiPolygon', coordinates: west <= east ? [part(west, east)] : [part(west, 180), part(-180, east)] };
}
