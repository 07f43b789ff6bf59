import type { Geometry, Position } from '../../protocol/geometry.js';
import { memo } from '../table/memo.js';
import type { PointColumn, ShapeColumn } from '../table/table.js';
import { partsOf } from './parts.js';
import type { PlaceColumn } from './places.js';

/** One point for each record: its own, or else the centre of its shape. */
export function anchorsOf(columns: readonly PlaceColumn[]): PointColumn {
  const points = columns.find((column) => column.kind === 'point');
  const shapes = columns.find((column) => column.kind === 'shape');
  return shapes ? filledFromShapes(shapes)(points ?? shapes) : points!;
}

const filledFromShapes = memo(({ geometries }: ShapeColumn) =>
  memo((given: PlaceColumn): PointColumn => {
    const missing = () => new Float64Array(geometries.length).fill(NaN);
    const latitudes = given.kind === 'point' ? given.latitudes.slice() : missing();
    const longitudes = given.kind === 'point' ? given.longitudes.slice() : missing();
    geometries.forEach((geometry, row) => {
      if (geometry && Number.isNaN(latitudes[row])) [longitudes[row] = NaN, latitudes[row] = NaN] = centreOf(geometry);
    });
    return { kind: 'point', latitudes, longitudes };
  }),
);

/** The centre of the largest polygon, or the middle of the longest line. A distant island must not drag it to sea. */
function centreOf(geometry: Geometry): Position {
  const { paths, polygons } = partsOf(geometry);
  const largest = greatest(
    polygons.map(([outer]) => measureRing(outer!)),
    ({ area }) => area,
  );
  if (largest && largest.area > 0) return largest.centre;
  const longest = greatest(paths, (path) => path.length) ?? [];
  if (longest.length !== 2) return longest[longest.length >> 1] ?? [];
  return [0, 1].map((axis) => (longest[0]![axis]! + longest[1]![axis]!) / 2);
}

function greatest<Item>(items: readonly Item[], sizeOf: (item: Item) => number): Item | undefined {
  return items.reduce<Item | undefined>(
    (best, item) => (best && sizeOf(best) >= sizeOf(item) ? best : item),
    undefined,
  );
}

/** The shoelace formula, measured from the first corner so that small rings keep their precision. */
function measureRing(ring: Position[]): { area: number; centre: Position } {
  const [originX = 0, originY = 0] = ring[0]!;
  let [twiceArea, sumX, sumY] = [0, 0, 0];
  for (let index = 1; index < ring.length; index++) {
    const [fromX, fromY] = [ring[index - 1]![0]! - originX, ring[index - 1]![1]! - originY];
    const [toX, toY] = [ring[index]![0]! - originX, ring[index]![1]! - originY];
    const cross = fromX * toY - toX * fromY;
    twiceArea += cross;
    sumX += (fromX + toX) * cross;
    sumY += (fromY + toY) * cross;
  }
  return {
    area: Math.abs(twiceArea) / 2,
    centre: [originX + sumX / (3 * twiceArea), originY + sumY / (3 * twiceArea)],
  };
}
