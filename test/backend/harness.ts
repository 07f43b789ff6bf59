import { readFileSync, readdirSync } from 'node:fs';
import { expect } from 'vitest';
import { createBackend } from '../../src/backend/backend.js';
import { createPortal } from '../../src/backend/portal/create-portal.js';
import { memoryFiles } from '../../src/backend/portal/memory-files.js';
import type { LoadedDataset, Portal } from '../../src/backend/portal/portal.js';
import { SERVER_ROUTES } from '../../src/backend/routes/server-routes.js';
import { buildTable } from '../../src/backend/table/build-table.js';
import type { Field } from '../../src/protocol/dataset.js';
import { ApiError } from '../../src/protocol/errors.js';
import { Query, type Parameters } from '../../src/protocol/query.js';

export function apiOf(portal: Portal, context = {}) {
  const backend = createBackend(portal, SERVER_ROUTES);
  const send = (path: string, init?: RequestInit) => backend(new Request(`http://portal.test${path}`, init), context);
  const call = (operation: string, parameters: Parameters | string) =>
    send(`/api/records/1.0/${operation}/?${typeof parameters === 'string' ? parameters : encode(parameters)}`);

  return {
    send,
    call,
    /** The body of a call that must succeed. */
    async json(operation: string, parameters: Parameters | string) {
      const reply = await call(operation, parameters);
      const body = await reply.json();
      expect(reply.status, body.error).toBe(200);
      return body;
    },
    /** The body of a call that must be refused. */
    async refusal(operation: string, parameters: Parameters | string) {
      const reply = await call(operation, parameters);
      expect(reply.status).toBe(400);
      return reply.json();
    },
  };
}

/** Unlike a query's own form, this keeps the order of the keys. */
function encode(parameters: Parameters) {
  const query = Query.from(parameters);
  return new URLSearchParams(query.keys().flatMap((key) => query.getAll(key).map((value) => [key, value])));
}

/** The earthquakes, zones and films of test/fixtures/portal. */
export function referenceApi() {
  const folder = new URL('../fixtures/portal/', import.meta.url);
  const names = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile());
  const files = Object.fromEntries(names.map(({ name }) => [name, readFileSync(new URL(name, folder))]));
  return apiOf(createPortal({ files: memoryFiles(files), source: { portal: 'portal.json' } }));
}

/** Reads `{ day: 'date timeserie_precision=month' }`: a type, then annotations. */
export function fieldsOf(schema: Record<string, string>): Field[] {
  return Object.entries(schema).map(([name, description]) => {
    const [type, ...settings] = description.split(' ');
    const annotations = settings.map((setting) => setting.split('=')).map(([key, ...args]) => ({ name: key!, args }));
    return { name, label: name.toUpperCase(), type: type as Field['type'], annotations };
  });
}

/** A dataset made of plain objects, with dates as ISO text. */
export function datasetOf(datasetid: string, schema: Record<string, string>, rows, metas = {}): LoadedDataset {
  const fields = fieldsOf(schema);
  const table = buildTable<Record<string, never>>(fields, rows, (row, { name, type }) =>
    type.startsWith('date') && typeof row[name] === 'string' ? Date.parse(row[name]) : row[name],
  );
  return { table, description: { datasetid, metas, fields } };
}

export function portalOf(...datasets: LoadedDataset[]): Portal {
  const catalog = datasets.map(({ description }) => description);
  return {
    ...createPortal({ files: memoryFiles({}), source: { files: [] } }),
    catalog: async () => catalog,
    async dataset(id) {
      const dataset = datasets.find(({ description }) => description.datasetid === id);
      if (!dataset) throw new ApiError('not-found', `There is no dataset "${id}".`);
      return dataset;
    },
  };
}

/** Calls on one dataset made of plain objects. Each record has its position as `n`. */
export function tableApi(schema: Record<string, string>, rows: readonly object[]) {
  const numbered = rows.map((row, n) => ({ ...row, n }));
  const api = apiOf(portalOf(datasetOf('t', { ...schema, n: 'int' }, numbered)));
  const json = (operation: string, parameters: Parameters = {}) => api.json(operation, { dataset: 't', ...parameters });
  const ordered = async (parameters: Parameters): Promise<number[]> =>
    (await json('search', { rows: -1, ...parameters })).records.map(({ fields }) => fields.n);
  return {
    json,
    ordered,
    matching: (parameters: Parameters) => ordered({ ...parameters, sort: '-n' }),
    call: (operation: string, parameters: Parameters = {}) => api.call(operation, { dataset: 't', ...parameters }),
    refusal: (operation: string, parameters: Parameters) => api.refusal(operation, { dataset: 't', ...parameters }),
  };
}

/** Facets as `path count state`, depth first. */
export function flattenFacets(result, name: string): string[] {
  const flatten = (facets) => facets.flatMap((f) => [`${f.path} ${f.count} ${f.state}`, ...flatten(f.facets ?? [])]);
  return flatten(result.facet_groups?.find((group) => group.name === name)?.facets ?? []);
}

/** Rounds every number in a value, so that sums may be taken in any order. */
export function rounded(value: unknown) {
  const round = (_, item) => (typeof item === 'number' ? Number(item.toPrecision(10)) : item);
  return value === undefined ? value : JSON.parse(JSON.stringify(value, round));
}
