import type { Dataset } from '../../../protocol/dataset.js';
import { EVERYTHING } from '../../query/filter.js';
import { orderRows } from '../../query/order.js';
import { selectRows } from '../../query/select.js';
import type { Call } from '../../routes/route.js';
import { orderOf } from '../expression/ordering.js';
import { OwsError, blaming } from '../ogc/exceptions.js';
import { FilterReader } from '../ogc/filter-encoding.js';
import type { OwsRequest } from '../ogc/ows-request.js';
import { checkLength, lengthOf, orderingOf, soleChild, sortKeysIn } from '../ogc/query-parts.js';
import { childrenNamed, readXml, type XmlNode } from '../ogc/read-xml.js';
import { queryablesOf } from './queryables.js';
import { summarise } from './summary.js';

interface Search {
  readonly filter: XmlNode | undefined;
  readonly sortKeys: readonly string[];
}

/** The datasets that a GetRecords request asks for, in its order. */
export async function findRecords(call: Call, request: OwsRequest): Promise<readonly Dataset[]> {
  const { filter, sortKeys } = request.document ? searchInBody(request, request.document) : searchInAddress(request);
  checkLength('Constraint', lengthOf(filter ? [filter] : []));
  checkLength('SortBy', sortKeys.join().length);
  const catalog = await call.portal.catalog();
  if (!filter && sortKeys.length === 0) return catalog;

  const withExtent = filter !== undefined && concernsPlaces(filter);
  const queryables = queryablesOf(
    await Promise.all(catalog.map((dataset) => summarise(call, dataset, { withExtent }))),
  );
  const reader = new FilterReader(queryables);
  const rows = selectRows(queryables.table, filter ? blaming('Constraint', () => reader.read(filter)) : EVERYTHING);
  const orders = sortKeys.map((key) => blaming('SortBy', () => orderOf(orderingOf(key), reader.scope, rows)));
  return Array.from(orderRows(rows, orders, rows.length), (row) => catalog[row]!);
}

function searchInAddress(request: OwsRequest): Search {
  const constraint = request.text('Constraint');
  if (constraint?.trimStart().startsWith('<') === false) throw onlyFilters();
  return {
    filter: constraint === undefined ? undefined : readXml(constraint, 'Constraint'),
    sortKeys: request.list('SortBy'),
  };
}

function searchInBody(request: OwsRequest, root: XmlNode): Search {
  const query = soleChild(root, 'Query', ['DistributedSearch']);
  const constraint = query && soleChild(query, 'Constraint', ['ElementSetName', 'SortBy']);
  if (constraint && childrenNamed(constraint, 'CqlText').length > 0) throw onlyFilters();
  const stated = searchInAddress(request);
  const filter = constraint && soleChild(constraint, 'Filter', []);
  if (filter && stated.filter) throw new OwsError('InvalidParameterValue', 'Constraint', 'There are two constraints.');
  return { filter: filter ?? stated.filter, sortKeys: [...(query ? sortKeysIn(query) : []), ...stated.sortKeys] };
}

/** Knowing a dataset's extent means reading its file, which a search by words can do without. */
function concernsPlaces({ name, text, children }: XmlNode): boolean {
  return name === 'BBOX' || /BoundingBox/i.test(text) || children.some(concernsPlaces);
}

function onlyFilters(): OwsError {
  return new OwsError(
    'OptionNotSupported',
    'Constraint',
    'A constraint must be a Filter in XML. CQL is not supported.',
  );
}
