import type { Dataset, Field } from '../../../protocol/dataset.js';
import type { ExploreRow } from '../../../protocol/explore.js';
import { hasAnnotation, valueSeparator } from '../../../protocol/fields.js';
import type { LatLon } from '../../../protocol/geometry.js';
import type { FieldValue, FileValue } from '../../../protocol/responses.js';
import { textReader } from '../../export/cells.js';
import type { Export } from '../../export/export.js';
import { defaultPlaceFields } from '../../geo/places.js';
import type { Call } from '../../routes/route.js';
import { sequence } from '../../table/arrays.js';
import { buildTable } from '../../table/build-table.js';
import { piecesOf } from '../../table/facet-index.js';
import { readerOf } from '../../table/records.js';
import { fieldExpression, type Expression, type Scope } from '../expression/expression.js';
import { datasetUrl } from './links.js';
import { JSON_ANNOTATION } from './odsql/functions.js';
import type { Results } from './odsql/statement.js';

/** Lays results out as a table, so that every writer of records can write them. */
export function exportOf(call: Call, description: Dataset, { table, zone }: Scope, results: Results): Export {
  const { columns, rows, areGroups } = results;
  const job = { zone, parameters: call.parameters, baseUrl: call.baseUrl };
  const fields = [...columns].map(([name, expression]) => fieldOf(name, expression));
  if ([...columns].every(([name, { field }]) => field?.name === name)) {
    return { ...job, dataset: { description, table }, fields, rows };
  }

  // A map needs each record's place even if it was not selected.
  const places = areGroups || defaultPlaceFields({ fields }).length > 0 ? [] : defaultPlaceFields(table);
  const sources = new Map([...places.map((field) => [field.name, fieldExpression(table, field)] as const), ...columns]);
  const all = [...fields, ...places.filter(({ name }) => !columns.has(name))];
  const computed = buildTable(all, Array.from(rows), (row, { name }) => sources.get(name)!.read(row));
  return { ...job, dataset: { description, table: computed }, fields, rows: sequence(rows.length) };
}

function fieldOf(name: string, { type, field, label = name, annotations }: Expression): Field {
  if (field?.name === name) return field;
  return { name, label, type, annotations: annotations ?? field?.annotations };
}

/** Gives a row as v2.1 does: flat, and with `null` for a missing value. */
export function rowReader(job: Export): (row: number) => ExploreRow {
  const readers = job.fields.map((field) => {
    const [read, present] = [readerOf(job, field), presenterOf(job, field)];
    return (row: number) => {
      const value = read(row);
      return [field.name, value === undefined ? null : present(value, row)] as const;
    };
  });
  return (row) => Object.fromEntries(readers.map((read) => read(row)));
}

function presenterOf(job: Export, field: Field): (value: FieldValue, row: number) => unknown {
  const separator = valueSeparator(field);
  switch (field.type) {
    case 'geo_point_2d':
      return (point) => ({ lon: (point as LatLon)[1], lat: (point as LatLon)[0] });
    case 'geo_shape':
      return (geometry) => ({ type: 'Feature', geometry, properties: {} });
    case 'file':
      return filePresenter(job, field);
    case 'text':
      if (hasAnnotation(field, JSON_ANNOTATION)) return (text) => JSON.parse(text as string) as unknown;
      return (text) => (separator ? piecesOf(text as string, separator) : text);
    default:
      return (value) => value;
  }
}

function filePresenter(job: Export, field: Field): (value: FieldValue, row: number) => unknown {
  const readAddress = textReader(job, field);
  const folder = `${datasetUrl(job, job.dataset.description.datasetid)}/files/`;
  return (value, row) => {
    const file = value as FileValue;
    const address = readAddress(row);
    return { ...file, url: address.endsWith(`/files/${file.id}/`) ? folder + file.id : address };
  };
}
