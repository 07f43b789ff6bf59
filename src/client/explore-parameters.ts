import type { Field } from '../protocol/dataset.js';
import { ApiError } from '../protocol/errors.js';
import type { Filter, Parameters, Query } from '../protocol/query.js';

const quoted = (text: string) => `"${text.replace(/["\\]/g, '\\$&')}"`;

/** By the shape of a geofilter: the same condition in ODSQL, given the filter's numbers. */
const GEO_CONDITIONS: Readonly<Partial<Record<string, (field: string, numbers: number[], unit: string) => string>>> = {
  distance: (field, [lat, lon, radius], unit) =>
    `within_distance(${field}, geom'POINT(${lon!} ${lat!})', ${radius ? `${radius}${unit}` : '1m'})`,
  bbox: (field, numbers) => `in_bbox(${field}, ${numbers.join(', ')})`,
  polygon(field, numbers) {
    const corners = numbers.flatMap((lat, index) => (index % 2 === 0 ? `${numbers[index + 1]!} ${lat}` : []));
    return `intersects(${field}, geom'POLYGON((${[...corners, corners[0]].join(', ')}))')`;
  },
};

export const hasGeofilter = (query: Query): boolean => query.keys().some((key) => key.startsWith('geofilter.'));

/** Spells a query's filters as v2.1 takes them. `fields` are needed only for geofilters. */
export function exploreFilters(
  query: Query,
  fields: readonly Field[],
  facets: readonly string[] = [],
): Parameters & { where: string[] } {
  const ofKind = (kind: Filter['kind']) => query.filters.filter((filter) => filter.kind === kind);
  const pairs = (kind: Filter['kind']) => ofKind(kind).map(({ name, value }) => `${name}:${quoted(value)}`);
  const names = new Set([...facets, ...ofKind('refine').map(({ name }) => name)]);
  return {
    qv1: ofKind('text')
      .map(({ value }) => `(${value})`)
      .join(' AND '),
    refine: pairs('refine'),
    exclude: pairs('exclude'),
    facet: [...names].map((name) => `facet(name=${quoted(name)}, disjunctive=${String(query.isDisjunctive(name))})`),
    where: ofKind('geofilter').flatMap((filter) => (filter.key === 'geo_digest' ? [] : geoCondition(filter, fields))),
    geo_digest: query.getAll('geo_digest'),
    timezone: query.get('timezone'),
    lang: query.get('lang'),
  };
}

/** As in v1, a record is placed by its shape, or else by its point. */
function geoCondition({ key, name, value }: Filter, fields: readonly Field[]): string {
  const condition = Object.hasOwn(GEO_CONDITIONS, name) ? GEO_CONDITIONS[name] : undefined;
  const [first, second] = ['geo_shape', 'geo_point_2d']
    .flatMap((type) => fields.find((field) => field.type === type) ?? [])
    .map((field) => `\`${field.name}\``);
  if (!condition || !first) throw new ApiError('bad-request', `"${key}" cannot be applied to this dataset.`);
  const numbers = value.split(',').map((item) => parseFloat(item.replace(/[()]/g, '')));
  const on = (field: string) => condition(field, numbers, /(km|mi|yd|ft)$/i.exec(value)?.[0] ?? 'm');
  return second ? `${on(first)} or (${first} is null and ${on(second)})` : on(first);
}
