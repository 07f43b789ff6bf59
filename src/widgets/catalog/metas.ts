import type { Dataset } from '../../protocol/dataset.js';

export const titleOf = ({ metas, datasetid }: Dataset): string => textsOf(metas.title)[0] ?? datasetid;

/** A metadata's values as texts. Portals send one value or a list, and leave blanks in both. */
export function textsOf(value: unknown): string[] {
  const texts = [value]
    .flat()
    .filter((item) => typeof item === 'string' || typeof item === 'number')
    .map((item) => String(item).trim());
  return [...new Set(texts)].filter(Boolean);
}
