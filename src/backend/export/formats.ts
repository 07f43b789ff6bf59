import { CSV_TYPE } from './csv-style.js';
import type { Export, Writer } from './export.js';

export interface ExportFormat<Job = Export> {
  readonly extension: string;
  readonly mediaType: string;
  /** JSON can be wrapped in a JSONP callback. */
  readonly isJson?: boolean;
  /** A writer's code is fetched only when its format is asked for. */
  load(): Promise<Writer<Job>>;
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

const excel: ExportFormat = {
  extension: 'xlsx',
  mediaType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  load: async () => (await import('./excel.js')).writeExcel,
};

/** By the value of the `format` parameter. */
export const FORMATS: Readonly<Record<string, ExportFormat>> = {
  csv: { extension: 'csv', mediaType: CSV_TYPE, load: async () => (await import('./csv.js')).writeCsv },
  json,
  jsonp: json,
  geojson,
  geojsonp: geojson,
  xls: excel,
  xlsx: excel,
  kml: {
    extension: 'kml',
    mediaType: 'application/vnd.google-earth.kml+xml; charset=utf-8',
    load: async () => (await import('./kml.js')).writeKml,
  },
  shp: {
    extension: 'zip',
    mediaType: 'application/zip',
    load: async () => (await import('./shapefile.js')).writeShapefile,
  },
  rss: {
    extension: 'rss',
    mediaType: 'application/rss+xml; charset=utf-8',
    load: async () => (await import('./record-feeds.js')).writeRecordsRss,
  },
  atom: {
    extension: 'atom',
    mediaType: 'application/atom+xml; charset=utf-8',
    load: async () => (await import('./record-feeds.js')).writeRecordsAtom,
  },
};
