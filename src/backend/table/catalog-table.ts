import type { Dataset, Field, FieldType } from '../../protocol/dataset.js';
import { buildTable, type Cell } from './build-table.js';
import { memo } from './memo.js';
import { itemsOf, metadataOf, parseMetadataDate } from './metadata.js';
import { plainText } from './plain-text.js';
import type { Table } from './table.js';

/** Joins the items of a list. No metadata holds this control character. */
export const LIST_SEPARATOR = '\u001f';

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
  const annotations = [{ name: 'multivalued', args: [LIST_SEPARATOR] }];
  const fields = fieldsOf(rows).map((field) => (field.type === 'text' ? { ...field, annotations } : field));
  return buildTable(fields, rows, (row, field) => cellOf(row.get(field.name), field, LIST_SEPARATOR));
});

/** The same for a spreadsheet: lists are joined by commas, and display settings are left out. */
export function catalogSheet(datasets: readonly Dataset[]): Table {
  const rows = datasets.map(metadataOf);
  const fields = fieldsOf(rows).filter(
    ({ name }) => !/^(visualization|asset_content_configuration)\.|^explore\.has_pages$/.test(name),
  );
  return buildTable(fields, rows, (row, field) => cellOf(row.get(field.name), field, ','));
}

/** The fields in which a bare word is looked for. */
export function searchedMetadata(table: Table): Field[] {
  return table.fields.filter(({ name, type }) => type === 'text' && !TECHNICAL.test(name));
}

function fieldsOf(rows: readonly ReadonlyMap<string, unknown>[]): Field[] {
  const names = new Set([...TEXTS, ...DATES, ...COUNTERS, ...rows.flatMap((row) => [...row.keys()])]);
  const valuesOf = (name: string) => rows.map((row) => row.get(name));
  return [...names].map((name) => ({ name, label: name, type: typeOf(name, valuesOf(name)) }));
}

function typeOf(name: string, values: readonly unknown[]): FieldType {
  if (DATES.includes(name.replace(/^.*\./, ''))) return 'datetime';
  if (COUNTERS.includes(name)) return 'double';
  const given = values.filter((value) => value !== undefined && value !== null);
  const areNumbers = !TEXTS.includes(name) && given.length > 0 && given.every((value) => typeof value === 'number');
  return areNumbers ? 'double' : 'text';
}

function cellOf(value: unknown, { name, type }: Field, separator: string): Cell {
  const text = itemsOf(value).join(separator);
  if (text === '') return undefined;
  if (type === 'datetime') return parseMetadataDate(text);
  if (type === 'double') return Number(text);
  return name === 'description' ? plainText(text) : text;
}
