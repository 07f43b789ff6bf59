import type { Dataset } from '../../protocol/dataset.js';
import { isGeographic } from '../../protocol/fields.js';
import { datasetPath } from '../../protocol/pages.js';
import { FORMATS } from './formats.js';

const TABLE_FORMATS = ['csv', 'json', 'xlsx'];
const MAP_FORMATS = ['geojson', 'kml', 'shp'];

export interface Download {
  readonly title: string;
  readonly mimetype: string;
  readonly url: string;
}

/** The files of a dataset's records that a harvester is told of. */
export function downloadsOf({ datasetid, fields }: Dataset, baseUrl: string): Download[] {
  return [...TABLE_FORMATS, ...(fields.some(isGeographic) ? MAP_FORMATS : [])].map((format) => ({
    title: format.toUpperCase(),
    mimetype: FORMATS[format]!.mediaType.replace(/;.*/, ''),
    url: `${baseUrl}${datasetPath(datasetid, 'download')}?format=${format}`,
  }));
}
