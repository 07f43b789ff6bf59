import type { Bounds } from '../../protocol/geometry.js';
import { NO_ROWS, gathered, keepRows, union, workspace, type Rows } from '../query/rows.js';
import { memo } from '../table/memo.js';
import type { PointColumn, ShapeColumn } from '../table/table.js';
import type { Area } from './area.js';
import { circleBounds, distanceToGeometry, distanceToPoint } from './distance.js';
import { overlapsRing } from './overlap.js';
import { boundsOf, covers, ringOf, shapeBounds } from './parts.js';
import type { PlaceColumn } from './places.js';

/** Keeps the points in an area, and the shapes that have any part in it. */
export function keepInArea(rows: Rows, column: PlaceColumn, area: Area): Rows {
  const [west, south, east, north] = boundsOfArea(area);
  let found = NO_ROWS;
  const margin = column.kind === 'shape' && passesAntimeridian(column) ? 180 : 0;
  for (const shift of shiftsOntoWorld(west - margin, east + margin)) {
    const bounds: Bounds = [west + shift, south, east + shift, north];
    const shifted = area.kind === 'polygon' ? { ...area, ring: area.ring.map(([x, y]) => [x! + shift, y!]) } : area;
    const kept =
      column.kind === 'point' ? keepPoints(rows, column, shifted, bounds) : keepShapes(rows, column, shifted, bounds);
    found = union(found, kept);
  }
  return found;
}

/** Whether a shape is drawn on past the 180th meridian, into the next copy of the world. */
const passesAntimeridian = memo((column: ShapeColumn) =>
  shapeBounds(column).some((degrees) => Math.abs(degrees) > 180 && Number.isFinite(degrees)),
);

/** An area that passes the 180th meridian reaches several copies of the world. Each shift brings one to the data. */
export function shiftsOntoWorld(west: number, east: number): number[] {
  const turns = [Math.floor((west + 180) / 360), Math.ceil((east - 180) / 360)];
  const first = Math.min(...turns);
  return Array.from({ length: Math.max(...turns) - first + 1 }, (_, index) => -360 * (first + index));
}

function boundsOfArea(area: Area): Bounds {
  if (area.kind === 'box') return area.bounds;
  return area.kind === 'circle' ? circleBounds(area) : boundsOf([area.ring]);
}

function keepPoints(rows: Rows, column: PointColumn, area: Area, bounds: Bounds): Rows {
  const { latitudes, longitudes } = column;
  const near = keepPointsInBounds(rows, column, bounds);
  if (area.kind === 'box') return near;
  if (area.kind === 'circle') {
    return keepRows(near, (row) => distanceToPoint(area.centre, longitudes[row]!, latitudes[row]!) <= area.radius);
  }
  const polygon = [area.ring];
  return keepRows(near, (row) => covers(polygon, [longitudes[row]!, latitudes[row]!]));
}

function keepPointsInBounds(rows: Rows, { latitudes, longitudes }: PointColumn, bounds: Bounds): Rows {
  const [west, south, east, north] = bounds;
  const kept = workspace(rows.length);
  let count = 0;
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index]!;
    const latitude = latitudes[row]!;
    const longitude = longitudes[row]!;
    kept[count] = row;
    count += +(latitude >= south) & +(latitude <= north) & +(longitude >= west) & +(longitude <= east);
  }
  return gathered(rows, count);
}

function keepShapes(rows: Rows, column: ShapeColumn, area: Area, bounds: Bounds): Rows {
  const [west, south, east, north] = bounds;
  const boxes = shapeBounds(column);
  const ring = area.kind === 'polygon' ? area.ring : ringOf(bounds);
  return keepRows(rows, (row) => {
    const geometry = column.geometries[row];
    const at = 4 * row;
    const isApart = boxes[at]! > east || boxes[at + 1]! > north || boxes[at + 2]! < west || boxes[at + 3]! < south;
    if (!geometry || isApart) return false;
    if (area.kind === 'circle') return distanceToGeometry(area.centre, geometry) <= area.radius;
    const isWithin = boxes[at]! >= west && boxes[at + 1]! >= south && boxes[at + 2]! <= east && boxes[at + 3]! <= north;
    return (area.kind === 'box' && isWithin) || overlapsRing(geometry, ring, bounds);
  });
}
