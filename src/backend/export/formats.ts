import { CSV_TYPE } from './csv-style.js';
import type { Writer } from './export.js';

export interface ExportFormat {
  readonly extension: string;
  readonly mediaType: string;
  /** JSON can be wrapped in a JSONP callback. */
  readonly isJson?: boolean;
  /** A writer's code is fetched only when its format is asked for. */
  load(): Promise<Writer>;
}

const json: ExportFormat = {
  extension: 'json',
  mediaType: 'application/json; charset=utf-8',
  isJson: true,
  load: async () => (await import('./json.js')).writeJson,
};

const geojson: ExportFormat = {
  extension: 'geojson',
  mediaType: 'application/geo+json; charset=utf-8',
  isJson: true,
  load: async () => (await import('./json.js')).writeGeoJson,
};

/** By the value of the `format` parameter. */
export const FORMATS: Readonly<Record<string, ExportFormat>> = {
  csv: { extension: 'csv', mediaType: CSV_TYPE, load: async () => (await import('./csv.js')).writeCsv },
  json,
  jsonp: json,
  geojson,
  geojsonp: geojson,
};
