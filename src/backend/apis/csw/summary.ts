import type { Dataset } from '../../../protocol/dataset.js';
import { isGeographic } from '../../../protocol/fields.js';
import type { Bounds } from '../../../protocol/geometry.js';
import { downloadsOf } from '../../export/downloads.js';
import { datasetPageUrl } from '../../export/links.js';
import type { Call } from '../../routes/route.js';
import { itemsOf, metadataOf, parseMetadataDate } from '../../table/metadata.js';
import { plainText } from '../../table/plain-text.js';
import { coverageOf } from '../ogc/capabilities.js';
import { openReadable } from '../publishing.js';

export const ELEMENT_SETS = ['brief', 'summary', 'full'] as const;
export type ElementSet = (typeof ELEMENT_SETS)[number];

export interface OnlineResource {
  readonly url: string;
  readonly protocol: string;
  readonly name: string;
}

/** What a catalog record says of a dataset, in either vocabulary. */
export interface Summary {
  readonly id: string;
  readonly title: string;
  readonly abstract: string;
  readonly subjects: readonly string[];
  /** In ISO 8601. */
  readonly modified: string | undefined;
  readonly bounds: Bounds | undefined;
  readonly mediaTypes: readonly string[];
  readonly links: readonly OnlineResource[];
  /** The values of any other metadata. */
  readonly all: (name: string) => string[];
}

export async function summarise(call: Call, dataset: Dataset, { withExtent = true } = {}): Promise<Summary> {
  const { datasetid: id, metas, fields } = dataset;
  const metadata = metadataOf(dataset);
  const all = (name: string) => itemsOf(metadata.get(name));
  const hasPlaces = fields.some(isGeographic);
  const [located] = hasPlaces && withExtent ? await openReadable(call, [id]) : [];
  const modified = parseMetadataDate(all('modified')[0] ?? '');

  const page = datasetPageUrl(call.baseUrl, id);
  const downloads = downloadsOf(dataset, call.baseUrl);
  const title = metas.title ?? id;
  return {
    id,
    title,
    abstract: plainText(metas.description ?? ''),
    subjects: [...new Set([...all('keyword'), ...all('theme')])],
    modified: Number.isNaN(modified) ? undefined : new Date(modified).toISOString(),
    bounds: located && coverageOf(located.table).bounds,
    mediaTypes: downloads.map(({ mimetype }) => mimetype),
    links: [
      { url: page, protocol: 'WWW:LINK-1.0-http--link', name: title },
      ...downloads.map(({ url, title: name }) => ({ url, protocol: 'WWW:DOWNLOAD-1.0-http--download', name })),
      ...(hasPlaces ? [{ url: `${call.baseUrl}api/wfs`, protocol: 'OGC:WFS', name: `ods:${id}` }] : []),
    ],
    all,
  };
}
