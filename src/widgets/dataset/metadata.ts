import type { Dataset } from '../../protocol/dataset.js';
import { textsOf } from '../catalog/metas.js';

/** The metadata that have a name of their own, in the order in which they are listed. */
export const KNOWN_METAS = [
  'datasetid',
  'publisher',
  'license',
  'attributions',
  'references',
  'theme',
  'keyword',
  'territory',
  'language',
  'timezone',
  'update_frequency',
  'issued',
  'created',
  'modified',
  'data_processed',
  'download_count',
] as const;

/** What is shown elsewhere, or only serves the portal's own workings. */
const UNLISTED = [
  /^(title|description|records_(count|size)|license_url|bbox|geometry_types)$/,
  /^(domain|parent_domain|staged|visibility|federated)$/,
  /^(modified_updates|metadata|geographic|source)_/,
];

/** `title_fr` is the translation of `title`. */
const TRANSLATED = /^(title|description|theme|keyword|publisher|license|territory|attributions|references)_[a-z]{2}$/;

export interface MetadataEntry {
  readonly name: string;
  readonly values: readonly string[];
}

/** A dataset's metadata for readers: the usual ones first, then whatever else the publisher stated. */
export function listMetadata({ datasetid, metas, extra_metas, interop_metas = {} }: Dataset): MetadataEntry[] {
  const downloads = extra_metas?.explore?.download_count || undefined;
  const stated: Record<string, unknown> = { ...metas, datasetid, download_count: downloads };
  if (stated.data_processed === stated.modified) delete stated.data_processed;
  const templates = Object.values(interop_metas).flatMap((template) => Object.entries({ ...template }));
  for (const [name, value] of templates) stated[name] ??= value;
  return [...new Set([...KNOWN_METAS, ...Object.keys(stated)])]
    .filter((name) => ![...UNLISTED, TRANSLATED].some((pattern) => pattern.test(name)))
    .map((name) => ({ name, values: textsOf(stated[name]) }))
    .filter(({ values }) => values.length > 0);
}

/** `contact_email` as "Contact email". */
export function labelFromName(name: string): string {
  return name.replace(/[_-]+/g, ' ').replace(/^./, (first) => first.toUpperCase());
}
