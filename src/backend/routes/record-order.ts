import { findField } from '../../protocol/fields.js';
import { parseSort } from '../../protocol/sort.js';
import { parseCircle } from '../geo/area.js';
import { distanceReader } from '../geo/distance.js';
import { placeColumns } from '../geo/places.js';
import { ASCENDING, DESCENDING, byNumber, bySortKey, type Direction, type Order } from '../query/order.js';
import type { Selection } from '../query/selection.js';
import type { Table } from '../table/table.js';
import { readPlaceFields } from './criteria.js';
import type { RequestParameters } from './parameters.js';

type DistanceReader = (row: number) => number;

/** Measures from the centre of `geofilter.distance`, if there is one. */
export function readDistance(table: Table, parameters: RequestParameters): DistanceReader | undefined {
  const circle = parameters.text('geofilter.distance');
  if (circle === undefined) return undefined;
  return distanceReader(placeColumns(table, readPlaceFields(table, parameters)), parseCircle(circle).centre);
}

export function byDistance({ table, rows }: Selection, distanceOf: DistanceReader, direction: Direction): Order {
  const distances = new Float64Array(table.rowCount);
  for (const row of rows) distances[row] = distanceOf(row);
  return byNumber(distances, direction);
}

/** The order that `sort` asks for, if any. Under `geofilter.distance`, the key `dist` is nearest first. */
export function readRecordOrder(
  selection: Selection,
  parameters: RequestParameters,
  collator: Intl.Collator,
): Order[] | undefined {
  const { table } = selection;
  const orders = parseSort(parameters.list('sort').join()).map((key) => {
    const distanceOf = key.name === 'dist' && !findField(table, 'dist') && readDistance(table, parameters);
    if (!distanceOf) return bySortKey(table, key, collator);
    return byDistance(selection, distanceOf, key.reversed ? DESCENDING : ASCENDING);
  });
  return orders.length > 0 ? orders : undefined;
}
