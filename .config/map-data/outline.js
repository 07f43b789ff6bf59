// Cuts the countries into sheets: one coarse sheet of the world, and finer ones that are each a tile of zoom 3.
import simplify from 'simplify-js';
import { countries } from './countries.js';

/** A sheet's side, in the units of its coordinates. */
const EXTENT = 4096;
const DETAIL_ZOOM = 3;
/** Rings are cut this far outside their sheet, so that the cut is never seen. */
const MARGIN = 16;

function project([lon, lat]) {
  const sine = Math.sin((Math.max(lat, -87) * Math.PI) / 180);
  return { x: lon / 360 + 0.5, y: 0.5 - Math.log((1 + sine) / (1 - sine)) / (4 * Math.PI) };
}

/** One pass of Sutherland and Hodgman's clipping: keeps where `side * (point[axis] - limit)` is not negative. */
function clip(ring, axis, limit, side) {
  return ring.flatMap((point, index) => {
    const before = ring.at(index - 1);
    const [isIn, wasIn] = [point, before].map((other) => side * (other[axis] - limit) >= 0);
    if (isIn === wasIn) return isIn ? [point] : [];
    const share = (limit - before[axis]) / (point[axis] - before[axis]);
    const crossing = { x: before.x + share * (point.x - before.x), y: before.y + share * (point.y - before.y) };
    return isIn ? [crossing, point] : [crossing];
  });
}

/** Steps from point to point, five bits to a character, as in an encoded polyline. */
function encode(ring) {
  let text = '';
  ring.forEach((point, index) => {
    for (const axis of ['x', 'y']) {
      const step = Math.round(point[axis]) - Math.round(ring[index - 1]?.[axis] ?? 0);
      let bits = step < 0 ? ~(step << 1) : step << 1;
      for (; bits >= 32; bits >>= 5) text += String.fromCharCode(63 + 32 + (bits & 31));
      text += String.fromCharCode(63 + bits);
    }
  });
  return text;
}

function sheet(rings, zoom, column, row, tolerance) {
  const place = (ring, turn) =>
    ring.map(({ x, y }) => ({ x: ((x + turn) * 2 ** zoom - column) * EXTENT, y: (y * 2 ** zoom - row) * EXTENT }));
  const reaches = (values, start) =>
    Math.max(...values) * 2 ** zoom > start - 0.01 && Math.min(...values) * 2 ** zoom < start + 1.01;
  const cut = (ring) =>
    ['x', 'y'].reduce((rest, axis) => clip(clip(rest, axis, -MARGIN, 1), axis, EXTENT + MARGIN, -1), ring);
  return rings
    .filter(({ ys }) => reaches(ys, row))
    .flatMap(({ points, xs }) =>
      [-1, 0, 1].filter((turn) => reaches([xs[0] + turn, xs[1] + turn], column)).map((turn) => place(points, turn)),
    )
    .map((ring) => simplify(cut(ring), tolerance, true))
    .filter((ring) => ring.length > 3)
    .map(encode)
    .join(' ');
}

function ringsOf(scale) {
  const ends = (values) => [Math.min(...values), Math.max(...values)];
  return countries(scale)
    .flatMap(({ rings }) => rings.map((ring) => ring.map(project)))
    .map((points) => ({ points, xs: ends(points.map(({ x }) => x)), ys: ends(points.map(({ y }) => y)) }));
}

export function outlineModules(loaderOf) {
  const sheets = { world: sheet(ringsOf('110m'), 0, 0, 0, 0.9) };
  const detailed = ringsOf('50m');
  for (let column = 0; column < 2 ** DETAIL_ZOOM; column++) {
    for (let row = 0; row < 2 ** DETAIL_ZOOM; row++) {
      const text = sheet(detailed, DETAIL_ZOOM, column, row, 2);
      if (text) sheets[`${column}_${row}`] = text;
    }
  }
  const parts = Object.entries(sheets).map(([name, text]) => [
    `outline-${name}`,
    `export default ${JSON.stringify(text)};`,
  ]);
  const outline = `export const extent = ${EXTENT};
    export const detailZoom = ${DETAIL_ZOOM};
    export const sheets = {${Object.keys(sheets).map((name) => `'${name}': ${loaderOf(`outline-${name}`)}`)}};`;
  return { ...Object.fromEntries(parts), outline };
}
