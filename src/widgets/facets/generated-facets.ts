import type { Dataset } from '../../protocol/dataset.js';
import { ApiError } from '../../protocol/errors.js';
import { hasAnnotation, publishedFacets } from '../../protocol/fields.js';
import { evaluate } from '../../template/expression.js';

/** The attributes of one `ods-facet`, in camel case or as markup spells them. */
export type FacetConfig = Readonly<Record<string, string | number | boolean | readonly string[] | undefined>>;

export const CATALOG_FACETS: readonly FacetConfig[] = ['modified', 'publisher', 'keyword', 'theme'].map((name) => ({
  name,
  valueSearch: 'auto',
}));

/** The facets that a dataset's publisher offers, set up as the publisher chose. */
export function datasetFacets(dataset: Dataset): FacetConfig[] {
  return publishedFacets(dataset).map(({ field, sort }) => ({
    name: field.name,
    valueSearch: 'auto',
    sort,
    disjunctive: hasAnnotation(field, 'disjunctive'),
    timerangeFilter: hasAnnotation(field, 'timerangeFilter'),
  }));
}

/** Reads `facets-config`. A name alone stands for a facet with no other setting. */
export function configuredFacets(
  config: string | readonly FacetConfig[] | null | undefined,
): FacetConfig[] | undefined {
  const stated = typeof config === 'string' ? evaluate(config) : config;
  if (stated === undefined || stated === null) return undefined;
  if (!Array.isArray(stated)) throw new ApiError('settings', `Write facets-config like [{name: 'kind'}].`);
  return stated.map((item: FacetConfig | string) => (typeof item === 'string' ? { name: item } : { ...item }));
}

export function attributesOf(config: FacetConfig): [name: string, value: string][] {
  return Object.entries(config)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => [
      key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`),
      Array.isArray(value) ? JSON.stringify(value) : String(value),
    ]);
}
