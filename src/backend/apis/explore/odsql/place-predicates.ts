import { METRES_PER_UNIT, parseBox } from '../../../geo/area.js';
import { boundsOf, partsOf, type Parts } from '../../../geo/parts.js';
import { geometryAt, placeColumns } from '../../../geo/places.js';
import { intersects, isWithin } from '../../../geo/relate.js';
import { allOf, not, type Filter } from '../../../query/filter.js';
import { requireFieldOf, type Predicates, type Scope } from '../../expression/expression.js';
import { refuse, requireNumber, requireOperands, type Operation } from '../../expression/term.js';
import { requireGeometry, requirePoint } from './geometry-literal.js';

const intersecting = (call: Operation, scope: Scope): Filter => related(call, scope, intersects);

export const PLACE_PREDICATES: Predicates = {
  within_distance: withinDistance,
  in_bbox: inBox,
  intersects: intersecting,
  within: (call, scope) => related(call, scope, isWithin),
  disjoint: (call, scope) => {
    const touching = intersecting(call, scope);
    return allOf([not({ kind: 'missing', field: requireFieldOf(call.operands[0]!, scope, 'places') }), not(touching)]);
  },
  // Older names, which the vendor's widgets still send.
  distance: withinDistance,
  polygon: intersecting,
  geometry(call, scope) {
    const mode = requireOperands(call, 2, 3)[2];
    const name = mode?.source.text.toLowerCase().replace(/^intersect$/, '$&s') ?? 'intersects';
    if (!/^(intersects|disjoint|within)$/.test(name)) refuse(mode!, 'Expected INTERSECT, DISJOINT or WITHIN.');
    return PLACE_PREDICATES[name]!({ ...call, operands: call.operands.slice(0, 2) }, scope);
  },
};

function withinDistance(call: Operation, scope: Scope): Filter {
  const [place, centre, length] = requireOperands(call, 3);
  const radius =
    length?.kind === 'quantity' ? length.amount * (METRES_PER_UNIT[length.unit.toLowerCase()] ?? NaN) : NaN;
  if (!(radius >= 0)) {
    refuse(length!, `Expected a length such as 2km. The units are ${Object.keys(METRES_PER_UNIT).join(', ')}.`);
  }
  const field = requireFieldOf(place!, scope, 'places');
  return { kind: 'area', field, area: { kind: 'circle', centre: requirePoint(centre!), radius } };
}

/** Latitudes may come in either order. A west beyond the east crosses the 180th meridian. */
function inBox(call: Operation, scope: Scope): Filter {
  const [place, ...corners] = requireOperands(call, 5);
  const [first = 0, west, second = 0, east] = corners.map((corner) => requireNumber(corner));
  const bounds = parseBox([Math.min(first, second), west, Math.max(first, second), east].join());
  return { kind: 'area', field: requireFieldOf(place!, scope, 'places'), area: { kind: 'box', bounds } };
}

function related(call: Operation, scope: Scope, holds: (place: Parts, other: Parts) => boolean): Filter {
  const [place, shape] = requireOperands(call, 2);
  const field = requireFieldOf(place!, scope, 'places');
  const column = placeColumns(scope.table, [field])[0]!;
  const other = partsOf(requireGeometry(shape!));
  // The box leaves few rows for the exact test, and none without a place.
  return allOf([
    { kind: 'area', field, area: { kind: 'box', bounds: boundsOf(other.paths) } },
    { kind: 'test', test: (row) => holds(partsOf(geometryAt(column, row)), other) },
  ]);
}
