import type { Dataset } from '../../protocol/dataset.js';

/** A dataset's metadata in one flat list, where a template's name prefixes its own: `dcat.creator`. */
export function metadataOf({ datasetid, features, metas, extra_metas, interop_metas }: Dataset): Map<string, unknown> {
  const entriesOf = (value: unknown) => (typeof value === 'object' && value !== null ? Object.entries(value) : []);
  const metadata = new Map<string, unknown>(Object.entries({ ...metas, datasetid, features }));
  for (const [template, values] of Object.entries({ ...extra_metas, ...interop_metas })) {
    for (const [name, value] of entriesOf(values)) {
      metadata.set(`${template}.${name}`, value);
      // The standard facets, such as `creator`, are DCAT's when the basic metadata lacks them.
      if (template === 'dcat' && !metadata.has(name)) metadata.set(name, value);
    }
  }
  return metadata;
}

/** Metadata may be one value or a list. */
export function itemsOf(value: unknown): string[] {
  const items = [value].flat().filter((item) => ['string', 'number', 'boolean'].includes(typeof item));
  return items.map(String).filter(Boolean);
}

/** A time with no offset is in UTC, wherever the backend runs. */
export function parseMetadataDate(text: string): number {
  return Date.parse(/[T ][\d:.]+$/.test(text) && text.includes(':') ? `${text}Z` : text);
}
