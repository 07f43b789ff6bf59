import { readFileSync } from 'node:fs';
import { Job } from '../../../src/backend/ingest/job.js';
import { readFile } from '../../../src/backend/ingest/read-file.js';
import type { ReadSettings } from '../../../src/backend/ingest/settings.js';
import { TimeZone } from '../../../src/backend/table/time-zone.js';
import { valueReader } from '../../../src/backend/table/values.js';

export const fixture = (name: string) => readFileSync(new URL(`../../fixtures/formats/${name}`, import.meta.url));

/** Each table of a file, with its values as the API gives them and `null` for a missing one. */
export async function readAll(content: string | Uint8Array, settings: ReadSettings = {}, job = new Job()) {
  const tables = await readFile(new Uint8Array(Buffer.from(content)), { settings, job });
  return tables.map(({ table, report }) => {
    const readers = table.fields.map((field) => valueReader(table, field, TimeZone.utc));
    return {
      report,
      fields: table.fields,
      names: table.fields.map(({ name }) => name),
      labels: table.fields.map(({ label }) => label),
      types: table.fields.map(({ type }) => type),
      rows: Array.from({ length: table.rowCount }, (_, row) => readers.map((read) => read(row) ?? null)),
      warnings: report.warnings.map(({ message }) => message).join('\n'),
    };
  });
}

export const read = async (...args: Parameters<typeof readAll>) => (await readAll(...args))[0]!;

/** Reads cells as the second column of a comma-separated file. */
export async function readColumn(cells: readonly string[], settings: ReadSettings = {}, header = 'v') {
  const text = [`row,${header}`, ...cells.map((cell, index) => `r${index},"${cell.replaceAll('"', '""')}"`)].join('\n');
  const { types, rows, fields, warnings, report } = await read(text, { header_line: 1, ...settings });
  return { type: types[1], values: rows.map((row) => row[1]), field: fields[1]!, warnings, report };
}

/** Text in an encoding of one byte to a character. */
export function encoded(text: string, encoding: string) {
  const all = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const characters = new TextDecoder(encoding).decode(all, { stream: true });
  return Uint8Array.from(text, (character) => characters.indexOf(character));
}
