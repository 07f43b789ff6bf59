import type { Field } from '../../../protocol/dataset.js';
import { MAX_QUERY_LENGTH } from '../../../protocol/limits.js';
import { allOf, anyOf } from '../../query/filter.js';
import type { Rows } from '../../query/rows.js';
import { selectRows } from '../../query/select.js';
import type { Compare } from '../../query/top.js';
import type { Call } from '../../routes/route.js';
import { orderOf } from '../expression/ordering.js';
import { OwsError, blaming } from '../ogc/exceptions.js';
import { missing, type OwsRequest } from '../ogc/ows-request.js';
import { childrenNamed, readXml, textsOf, type XmlNode } from '../ogc/read-xml.js';
import { DEFAULT_CRS, boxOf, isLatitudeFirst } from './axes.js';
import { openFeatureTypes, type FeatureType } from './feature-types.js';
import { FilterReader, propertyTerm } from './filter-encoding.js';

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
    if (query.typeNames.length + query.ids.length === 0) throw missing('typeNames');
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
  const { attributes, children } = query;
  const stranger = children.find(({ name }) => !['PropertyName', 'Filter', 'SortBy'].includes(name));
  const [filter, second] = childrenNamed(query, 'Filter');
  const extra = (stranger ?? second)?.name;
  if (extra) throw new OwsError('OptionNotSupported', extra, `This query's ${extra} is not supported.`);
  const keys = childrenNamed(query, 'SortBy').flatMap((sortBy) => sortBy.children);
  return {
    typeNames: (attributes.get('typeNames') ?? attributes.get('typeName') ?? '').split(/[\s,]+/).filter(Boolean),
    propertyNames: textsOf(query, 'PropertyName'),
    ids: [],
    box: undefined,
    filter,
    sortKeys: keys.map((key) => key.children.map(({ text }) => text.trim()).join(' ')),
    crs: attributes.get('srsName'),
  };
}

/** Counts what a query says, but not the rest of its markup. */
function lengthOf(nodes: readonly XmlNode[]): number {
  return nodes.reduce(
    (sum, { name, text, children }) => sum + name.length + text.trim().length + lengthOf(children),
    0,
  );
}

function checkLength(locator: string, length: number): void {
  if (length <= MAX_QUERY_LENGTH) return;
  const limit = MAX_QUERY_LENGTH.toLocaleString('en');
  throw new OwsError('InvalidParameterValue', locator, `A query may have at most ${limit} characters.`);
}

function match(type: FeatureType, query: Query): Matches {
  const { ids, box, filter, propertyNames, crs = DEFAULT_CRS } = query;
  checkLength('resourceId', ids.join().length);
  checkLength('sortBy', query.sortKeys.join().length);
  isLatitudeFirst(crs, 'srsName');
  const reader = new FilterReader(type);
  const filters = [];
  if (ids.length > 0) filters.push(anyOf(ids.map((id) => reader.byId(id))));
  if (box) {
    const items = box.split(',');
    const boxCrs = items.length === 5 ? items.pop()!.trim() : DEFAULT_CRS;
    filters.push(reader.inBox(boxOf(items, boxCrs, 'bbox')));
  }
  if (filter) filters.push(blaming('filter', () => reader.read(filter)));
  const rows = selectRows(type.dataset.table, allOf(filters));

  const orders = query.sortKeys.map((key) => {
    const [, path = key, direction = ''] = /^(\S+)\s+(a|asc|d|desc)$/i.exec(key) ?? [];
    const ordering = { term: propertyTerm(path), descends: /^d/i.test(direction) };
    return blaming('sortBy', () => orderOf(ordering, reader.scope, rows));
  });
  const listsAll = propertyNames.length === 0 || propertyNames.includes('*');
  const fields = listsAll
    ? undefined
    : blaming('propertyName', () => new Set(propertyNames.map((name) => reader.field(name))));
  return { type, rows, orders, fields, crs };
}
