import type { Dataset, Field } from './dataset.js';
import type { FieldValue } from './responses.js';

export const DATE_PRECISIONS = ['year', 'month', 'day', 'hour', 'minute'] as const;
export type DatePrecision = (typeof DATE_PRECISIONS)[number];

export const isNumeric = ({ type }: Field): boolean => type === 'int' || type === 'double';
export const isTemporal = ({ type }: Field): boolean => type === 'date' || type === 'datetime';
export const isGeographic = ({ type }: Field): boolean => type === 'geo_point_2d' || type === 'geo_shape';
export const isSortable = (field: Field): boolean => !isGeographic(field) && field.type !== 'file';

/** What a field is called for readers. Portals may leave its label out. */
export const labelOf = ({ label, name }: Field): string => label || name;

/** The fields to ask for, or nothing for all of them. A shape can weigh a thousand times the rest of its record. */
export function namesWithoutShapes({ fields }: Dataset, kept: readonly Field[] = []): string[] | undefined {
  const light = fields.filter((field) => field.type !== 'geo_shape' || kept.includes(field));
  return light.length < fields.length ? light.map(({ name }) => name) : undefined;
}

export function findField(dataset: Pick<Dataset, 'fields'> | undefined, name: string): Field | undefined {
  return dataset?.fields.find((field) => field.name === name);
}

/** The fields of these names, each once. Names that the dataset lacks are passed over. */
export function findFields(dataset: Dataset, names: readonly string[]): Field[] {
  return [...new Set(names)].flatMap((name) => findField(dataset, name) ?? []);
}

/** The value of a field in a record. A field named like a member of every object, such as `constructor`, is safe. */
export function valueIn(fields: Readonly<Record<string, FieldValue | null>>, { name }: Field): FieldValue | undefined {
  return Object.hasOwn(fields, name) ? (fields[name] ?? undefined) : undefined;
}

export function hasAnnotation(field: Field, name: string): boolean {
  return field.annotations?.some((annotation) => annotation.name === name) ?? false;
}

/** The first argument of an annotation, unless it is absent or empty. */
export function annotationValue(field: Field, name: string): string | undefined {
  const value = field.annotations?.find((annotation) => annotation.name === name)?.args?.[0];
  return String(value ?? '') || undefined;
}

/** What separates the values of a field that holds several in one string. */
export function valueSeparator(field: Field): string | undefined {
  return hasAnnotation(field, 'multivalued') ? (annotationValue(field, 'multivalued') ?? ',') : undefined;
}

/** What separates the levels of a facet path, for dates and hierarchical text. */
export function pathSeparator(field: Field): string | undefined {
  if (isTemporal(field)) return '/';
  return hasAnnotation(field, 'hierarchical') ? (annotationValue(field, 'hierarchical') ?? '/') : undefined;
}

export function datePrecision(field: Field): DatePrecision | undefined {
  const stated = annotationValue(field, 'timeserie_precision');
  return DATE_PRECISIONS.find((precision) => precision === stated);
}

export interface PublishedFacet {
  readonly field: Field;
  readonly sort: string | undefined;
}

/** The facets that the publisher offers. Newer portals list them in the metadata, older ones annotate the fields. */
export function publishedFacets(dataset: Dataset): PublishedFacet[] {
  const listed = dataset.extra_metas?.asset_content_configuration?.facets;
  if (listed?.length) {
    return listed.flatMap(({ field_name, facetsort }) => {
      const field = findField(dataset, field_name);
      return field ? [{ field, sort: facetsort ?? annotationValue(field, 'facetsort') }] : [];
    });
  }
  return dataset.fields
    .filter((field) => hasAnnotation(field, 'facet'))
    .map((field) => ({ field, sort: annotationValue(field, 'facetsort') }));
}
