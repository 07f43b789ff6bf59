import type { Dataset, Field, FieldType } from '../../protocol/dataset.js';
import { buildTable, type Cell } from './build-table.js';
import { memo } from './memo.js';
import type { Table } from './table.js';

/** Joins the items of a list. No metadata holds this control character. */
const LIST_SEPARATOR = '\u001f';

const DATES = ['modified', 'issued', 'created', 'data_processed', 'metadata_processed'];
const COUNTERS = ['records_count', 'explore.download_count', 'explore.popularity_score'];
const TEXTS = [
  ...['datasetid', 'title', 'description', 'publisher', 'theme', 'keyword', 'license', 'language', 'references'],
  ...['creator', 'contributor', 'accrualperiodicity', 'granularity', 'dataquality', 'territory', 'features'],
];

/** Searching for "geo" should not find every dataset with a map. */
const TECHNICAL = /^(features|domain|visibility|language|timezone)$|^(visualization|explore)\./;

/** One row per dataset and one field per metadata, which a template's name may prefix: `dcat.creator`. */
export const catalogTable = memo((datasets: readonly Dataset[]): Table => {
  const rows = datasets.map(metadataOf);
  const names = new Set([...TEXTS, ...DATES, ...COUNTERS, ...rows.flatMap((row) => [...row.keys()])]);
  const fields = [...names].map((name): Field => {
    const type = typeOf(
      name,
      rows.map((row) => row.get(name)),
    );
    const annotations = type === 'text' ? [{ name: 'multivalued', args: [LIST_SEPARATOR] }] : [];
    return { name, label: name, type, annotations };
  });
  return buildTable(fields, rows, (row, field) => cellOf(row.get(field.name), field));
});

/** The fields in which a bare word is looked for. */
export function searchedMetadata(table: Table): Field[] {
  return table.fields.filter(({ name, type }) => type === 'text' && !TECHNICAL.test(name));
}

function metadataOf({ datasetid, features, metas, extra_metas, interop_metas }: Dataset): Map<string, unknown> {
  const entriesOf = (value: unknown) => (typeof value === 'object' && value !== null ? Object.entries(value) : []);
  const metadata = new Map<string, unknown>(Object.entries({ ...metas, datasetid, features }));
  for (const [template, values] of Object.entries({ ...extra_metas, ...interop_metas })) {
    for (const [name, value] of entriesOf(values)) {
      metadata.set(`${template}.${name}`, value);
      // The standard facets, such as `creator`, are DCAT's when the basic metadata lacks them.
      if (template === 'dcat' && !metadata.has(name)) metadata.set(name, value);
    }
  }
  return metadata;
}

function typeOf(name: string, values: readonly unknown[]): FieldType {
  if (DATES.includes(name.replace(/^.*\./, ''))) return 'datetime';
  if (COUNTERS.includes(name)) return 'double';
  const given = values.filter((value) => value !== undefined && value !== null);
  const isNumeric = !TEXTS.includes(name) && given.length > 0 && given.every((value) => typeof value === 'number');
  return isNumeric ? 'double' : 'text';
}

function cellOf(value: unknown, { name, type }: Field): Cell {
  const items = [value].flat().filter((item) => ['string', 'number', 'boolean'].includes(typeof item));
  const text = items.join(LIST_SEPARATOR);
  if (text === '') return undefined;
  if (type === 'datetime') return Date.parse(/T[\d:.]+$/.test(text) ? `${text}Z` : text);
  if (type === 'double') return Number(text);
  return name === 'description' ? text.replace(/<[^<>]*>|&\w+;/g, ' ') : text;
}
