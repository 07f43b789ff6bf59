import type { Field } from '../../protocol/dataset.js';
import { isNumeric } from '../../protocol/fields.js';
import { parseBox, parseCircle, parsePolygon, type Area } from '../geo/area.js';
import { placeFields } from '../geo/places.js';
import type { QueryScope } from '../query/conditions.js';
import { allOf, anyOf, onFirstPresent, type Filter } from '../query/filter.js';
import { parseQuery } from '../query/parse-query.js';
import { requireFacetField, type Refinement } from '../query/refinements.js';
import type { Criteria } from '../query/selection.js';
import type { Table } from '../table/table.js';
import { TimeZone } from '../table/time-zone.js';
import type { RequestParameters } from './parameters.js';

/** Reads the parameters that every endpoint filters by. `searched` is where bare words are looked for. */
export function readCriteria(
  table: Table,
  parameters: RequestParameters,
  { searched = searchedFields(table), attributes }: Partial<Pick<QueryScope, 'searched' | 'attributes'>> = {},
): Criteria {
  const zone = readZone(parameters);
  const scope = { fields: table.fields, searched, zone, now: Date.now(), attributes };
  const queries = [...parameters.all('q'), ...parameters.all('rq'), ...[...parameters.family('q').values()].flat()];
  const filters = [...queries.map((query) => parseQuery(query, scope)), ...readGeofilters(table, parameters)];
  return { filter: allOf(filters), refinements: readRefinements(table, parameters), zone };
}

export function readZone(parameters: RequestParameters): TimeZone {
  return TimeZone.named(parameters.text('timezone') ?? 'UTC');
}

/** The fields that place each record: the one that `geo_field` names, or else the dataset's own. */
export function readPlaceFields(table: Table, parameters: RequestParameters): Field[] {
  return placeFields(table, parameters.text('geo_field'));
}

export function searchedFields(table: Table): Field[] {
  return table.fields.filter((field) => field.type === 'text' || isNumeric(field));
}

function readGeofilters(table: Table, parameters: RequestParameters): Filter[] {
  const onPlace = (test: (field: Field) => Filter) => onFirstPresent(readPlaceFields(table, parameters), test);
  const areas: Area[] = [
    ...parameters.all('geofilter.bbox').map((text): Area => ({ kind: 'box', bounds: parseBox(text) })),
    ...parameters.all('geofilter.distance').map(parseCircle),
    ...parameters.all('geofilter.polygon').map(parsePolygon),
  ];
  const filters = areas.map((area) => onPlace((field) => ({ kind: 'area', field, area })));
  const digests = parameters.all('geo_digest').map((digest) => onPlace((field) => ({ kind: 'digest', field, digest })));
  return digests.length > 0 ? [...filters, anyOf(digests)] : filters;
}

function readRefinements(table: Table, parameters: RequestParameters): Refinement[] {
  const refined = parameters.family('refine');
  const excluded = parameters.family('exclude');
  return [...new Set([...refined.keys(), ...excluded.keys()])].map((name) => ({
    field: requireFacetField(table, name),
    refined: refined.get(name) ?? [],
    excluded: excluded.get(name) ?? [],
    disjunctive: parameters.flag(`disjunctive.${name}`),
  }));
}
