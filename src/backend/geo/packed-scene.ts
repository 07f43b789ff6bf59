import type { Bounds } from '../../protocol/geometry.js';
import type { Rows } from '../query/rows.js';
import { sequence } from '../table/arrays.js';
import type { PointColumn } from '../table/table.js';
import { copiesOnWorld, type Crowd, type Scene } from './crowds.js';
import { mercatorYs } from './mercator.js';

interface Room {
  readonly latitudes: Float64Array;
  readonly longitudes: Float64Array;
  readonly ys: Float64Array;
  readonly tableRows: Uint32Array;
  /** 0, 1, 2 and so on. */
  readonly positions: Uint32Array;
}

/**
 * The scene of some rows, valid until the next call. They lie scattered in their column and are passed over several
 * times, so their points are first packed together: those in the view from the front, and those around it from the back.
 */
export function sceneOfSome(column: PointColumn, rows: Rows, view: Bounds, reach: Bounds): Scene {
  const room = roomFor(rows.length);
  const { front, back } = pack(column, rows, edgesOf(view), edgesOf(reach), room);
  const { latitudes, longitudes, ys, tableRows, positions } = room;
  const crowd = (start: number, end: number): Crowd => ({ rows: positions.subarray(start, end), nodes: [] });
  const points: PointColumn = { kind: 'point', latitudes, longitudes };
  return { points, ys, tableRows, inside: crowd(0, front), around: crowd(back, rows.length) };
}

function pack(
  column: PointColumn,
  rows: Rows,
  view: Float64Array,
  reach: Float64Array,
  room: Room,
): { front: number; back: number } {
  const { latitudes, longitudes, ys, tableRows } = room;
  const columnYs = mercatorYs(column);
  let front = 0;
  let back = rows.length;
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index]!;
    const longitude = column.longitudes[row]!;
    const latitude = column.latitudes[row]!;
    if (!isBetween(reach, longitude, latitude)) continue;
    const at = isBetween(view, longitude, latitude) ? front++ : --back;
    longitudes[at] = longitude;
    latitudes[at] = latitude;
    tableRows[at] = row;
  }
  for (let at = 0; at < front; at++) ys[at] = columnYs[tableRows[at]!]!;
  for (let at = back; at < rows.length; at++) ys[at] = columnYs[tableRows[at]!]!;
  return { front, back };
}

/** The bounds of a box twice over, since one that passes the 180th meridian lies on the world in two parts. */
function edgesOf(bounds: Bounds): Float64Array {
  const copies = copiesOnWorld(bounds);
  return Float64Array.of(...copies[0]!, ...copies.at(-1)!);
}

/** 1 or 0. Branches here would often be mispredicted. */
function isBetween(edges: Float64Array, longitude: number, latitude: number): number {
  const inFirst = +(longitude >= edges[0]!) & +(longitude <= edges[2]!);
  const inSecond = +(longitude >= edges[4]!) & +(longitude <= edges[6]!);
  return +(latitude >= edges[1]!) & +(latitude <= edges[3]!) & (inFirst | inSecond);
}

/** Fresh memory for each view would cost more than filling it. The reference is weak, so that an idle map keeps none. */
let lastRoom: WeakRef<Room> | undefined;

function roomFor(length: number): Room {
  const last = lastRoom?.deref();
  if (last && last.ys.length >= length) return last;
  const room = {
    latitudes: new Float64Array(length),
    longitudes: new Float64Array(length),
    ys: new Float64Array(length),
    tableRows: new Uint32Array(length),
    positions: sequence(length),
  };
  lastRoom = new WeakRef(room);
  return room;
}
