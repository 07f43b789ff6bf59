import { createPortal } from '../../../src/backend/portal/create-portal.js';
import type { FileStore } from '../../../src/backend/portal/file-store.js';
import { memoryFiles } from '../../../src/backend/portal/memory-files.js';
import type { LoadedDataset, PortalOptions } from '../../../src/backend/portal/portal.js';
import { TimeZone } from '../../../src/backend/table/time-zone.js';
import { valueReader } from '../../../src/backend/table/values.js';

type Contents = Record<string, string | Uint8Array>;

/** A portal over files that a test may change. `opened` lists the paths asked for. */
export function portalOver(
  contents: Contents,
  { versioned = true, ...rest }: Partial<PortalOptions> & { versioned?: boolean } = {},
) {
  const opened: string[] = [];
  const files: FileStore = {
    async open(path) {
      opened.push(path);
      const file = await memoryFiles(contents).open(path);
      return {
        ...file,
        modified: new Date('2024-03-09T08:15:00Z'),
        version: versioned ? String(contents[path]) : undefined,
      };
    },
  };
  const settings = Object.keys(contents).find((path) => /(portal|datapackage)\.json$/.test(path));
  const options = { files, source: settings ? { portal: settings } : { files: Object.keys(contents) }, ...rest };
  return { portal: createPortal(options), options, opened };
}

export const listing = (...datasets: object[]) => JSON.stringify({ datasets });

export function recordsOf({ table }: LoadedDataset) {
  return Array.from({ length: table.rowCount }, (_, row) =>
    Object.fromEntries(table.fields.map((field) => [field.name, valueReader(table, field, TimeZone.utc)(row)])),
  );
}
