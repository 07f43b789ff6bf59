import type { LatLon } from '../protocol/geometry.js';
import type { Shape } from './features.js';
import { latOf, lonOf } from './mercator.js';

/** The x of each place where a shape's edges cross a parallel, ascending. */
function crossings({ rings }: Shape, y: number): number[] {
  const found: number[] = [];
  for (const ring of rings) {
    for (let to = 0, from = ring.length - 2; to < ring.length; from = to, to += 2) {
      const [y1, y2] = [ring[from + 1]!, ring[to + 1]!];
      if (y1 > y !== y2 > y) found.push(ring[from]! + ((y - y1) / (y2 - y1)) * (ring[to]! - ring[from]!));
    }
  }
  return found.sort((a, b) => a - b);
}

/** Whether a place is inside an area, or within `reach` of a line. */
export function touches(shape: Shape, x: number, y: number, reach: number): boolean {
  const { box } = shape;
  if (x < box[0] - reach || x > box[2] + reach || y < box[1] - reach || y > box[3] + reach) return false;
  if (shape.isArea) return crossings(shape, y).filter((crossing) => crossing < x).length % 2 === 1;
  return shape.rings.some((ring) => {
    for (let at = 2; at < ring.length; at += 2) {
      const [alongX, alongY] = [ring[at]! - ring[at - 2]!, ring[at + 1]! - ring[at - 1]!];
      const [offX, offY] = [x - ring[at - 2]!, y - ring[at - 1]!];
      const share = Math.min(Math.max((offX * alongX + offY * alongY) / (alongX ** 2 + alongY ** 2) || 0, 0), 1);
      if (Math.hypot(offX - share * alongX, offY - share * alongY) <= reach) return true;
    }
    return false;
  });
}

/** The ring with the most corners, which is the mainland of an area with islands. */
function mainRing({ rings }: Shape): Float64Array {
  return rings.reduce((longest, ring) => (ring.length > longest.length ? ring : longest));
}

/** A place that is on a line, or well inside an area whatever its form. */
export function anchorOf(shape: Shape): [x: number, y: number] {
  const ring = mainRing(shape);
  const middle = Math.floor(ring.length / 4) * 2;
  let anchor: [number, number] = [ring[middle]!, ring[middle + 1]!];
  if (!shape.isArea) return anchor;
  const ys = ring.filter((_, index) => index % 2 === 1).sort();
  const y = (ys[0]! + ys.at(-1)!) / 2;
  const xs = crossings(shape, y);
  for (let at = 1, widest = 0; at < xs.length; at += 2) {
    const width = xs[at]! - xs[at - 1]!;
    if (width > widest) [widest, anchor] = [width, [xs[at]! - width / 2, y]];
  }
  return anchor;
}

/** A shape's rings in degrees, the main one first, moved east by whole `turns` of the globe. */
export function outlineOf(shape: Shape, turns = 0): LatLon[][] {
  return [...new Set([mainRing(shape), ...shape.rings])].map((ring) =>
    Array.from({ length: ring.length / 2 }, (_, at) => [latOf(ring[at * 2 + 1]!), lonOf(ring[at * 2]! + turns)]),
  );
}
