import type { Field } from '../../../protocol/dataset.js';
import { NOTHING, allOf, anyOf, type Filter } from '../../query/filter.js';
import type { Rows } from '../../query/rows.js';
import { selectRows } from '../../query/select.js';
import type { Compare } from '../../query/top.js';
import type { Call } from '../../routes/route.js';
import { orderOf } from '../expression/ordering.js';
import { DEFAULT_CRS, boxOf, isLatitudeFirst } from '../ogc/axes.js';
import { blaming } from '../ogc/exceptions.js';
import { FilterReader } from '../ogc/filter-encoding.js';
import { missingParameter, type OwsRequest } from '../ogc/ows-request.js';
import { checkLength, lengthOf, orderingOf, soleChild, sortKeysIn } from '../ogc/query-parts.js';
import { childrenNamed, readXml, textsOf, type XmlNode } from '../ogc/read-xml.js';
import { openFeatureTypes, type FeatureType } from './feature-types.js';

/** What a request wants of some feature types, however it was sent. */
interface Query {
  readonly typeNames: readonly string[];
  readonly propertyNames: readonly string[];
  readonly ids: readonly string[];
  readonly box: string | undefined;
  readonly filter: XmlNode | undefined;
  /** Each is a property, and perhaps `ASC` or `DESC`. */
  readonly sortKeys: readonly string[];
  readonly crs: string | undefined;
}

export interface Matches {
  readonly type: FeatureType;
  readonly rows: Rows;
  readonly orders: readonly Compare[];
  readonly fields: ReadonlySet<Field> | undefined;
  readonly crs: string;
}

/** `ids` stands in for the request's own list of ids. */
export async function findMatches(call: Call, request: OwsRequest, ids?: readonly string[]): Promise<Matches[]> {
  const elements = request.document ? childrenNamed(request.document, 'Query') : [];
  checkLength('filter', lengthOf(elements));
  const queries = elements.length > 0 ? elements.map(queryOfElement) : [queryOfParameters(request, ids)];
  const matches = queries.map(async (query) => {
    if (query.typeNames.length + query.ids.length === 0) throw missingParameter('typeNames');
    const isNamedById = ({ name }: FeatureType) =>
      query.ids.some((id) => !id.includes('.') || id.startsWith(`${name}.`));
    const types = await openFeatureTypes(call, query.typeNames);
    return (query.typeNames.length > 0 ? types : types.filter(isNamedById)).map((type) => match(type, query));
  });
  return (await Promise.all(matches)).flat();
}

function queryOfParameters(
  request: OwsRequest,
  ids: readonly string[] = request.list('resourceId', 'featureId'),
): Query {
  const unbracketed = (items: string[]) => items.flatMap((item) => item.split(/[()]/)).filter(Boolean);
  const filter = request.text('filter')?.replace(/^\s*\((.*)\)\s*$/s, '$1');
  checkLength('filter', filter?.length ?? 0);
  return {
    typeNames: unbracketed(request.list('typeNames', 'typeName')),
    propertyNames: unbracketed(request.list('propertyName', 'propertyNames')),
    ids,
    box: request.text('bbox'),
    filter: filter === undefined ? undefined : readXml(filter, 'filter'),
    sortKeys: unbracketed(request.list('sortBy')),
    crs: request.text('srsName'),
  };
}

function queryOfElement(query: XmlNode): Query {
  const { attributes } = query;
  return {
    typeNames: (attributes.get('typeNames') ?? attributes.get('typeName') ?? '').split(/[\s,]+/).filter(Boolean),
    propertyNames: textsOf(query, 'PropertyName'),
    ids: [],
    box: undefined,
    filter: soleChild(query, 'Filter', ['PropertyName', 'SortBy']),
    sortKeys: sortKeysIn(query),
    crs: attributes.get('srsName'),
  };
}

/** An id is the name of its type, a dot and a record's id. */
function featureWithId({ name }: FeatureType, id: string): Filter {
  const dot = id.lastIndexOf('.');
  return dot < 0 || id.slice(0, dot) === name ? { kind: 'record', id: id.slice(dot + 1) } : NOTHING;
}

function match(type: FeatureType, query: Query): Matches {
  const { ids, box, filter, propertyNames, crs = DEFAULT_CRS } = query;
  checkLength('resourceId', ids.join().length);
  checkLength('sortBy', query.sortKeys.join().length);
  isLatitudeFirst(crs, 'srsName');
  const { table, description } = type.dataset;
  const byId = (id: string) => featureWithId(type, id);
  const reader = new FilterReader({
    ...type,
    table,
    language: description.metas.language,
    byId,
    patternsMatchCase: true,
  });
  const filters = [];
  if (ids.length > 0) filters.push(anyOf(ids.map(byId)));
  if (box) {
    const items = box.split(',');
    const boxCrs = items.length === 5 ? items.pop()!.trim() : DEFAULT_CRS;
    filters.push(reader.inBox(boxOf(items, boxCrs, 'bbox')));
  }
  if (filter) filters.push(blaming('filter', () => reader.read(filter)));
  const rows = selectRows(table, allOf(filters));

  const orders = query.sortKeys.map((key) => blaming('sortBy', () => orderOf(orderingOf(key), reader.scope, rows)));
  const listsAll = propertyNames.length === 0 || propertyNames.includes('*');
  const fields = listsAll
    ? undefined
    : blaming('propertyName', () => new Set(propertyNames.map((name) => reader.field(name))));
  return { type, rows, orders, fields, crs };
}
