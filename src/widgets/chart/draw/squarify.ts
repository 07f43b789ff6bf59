import { sum } from '../data/model.js';

export interface Tile {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** How far from square the worst tile of a strip is, when the strip lies along a side. */
function worstRatio(areas: readonly number[], side: number): number {
  const depth = sum(areas) / side;
  return Math.max(areas[0]! / depth ** 2, depth ** 2 / areas.at(-1)!);
}

/** Divides a box into nearly square tiles, by Bruls, Huizing and van Wijk's method. Values come largest first. */
export function squarify(values: readonly number[], boxWidth: number, boxHeight: number): Tile[] {
  const scale = (boxWidth * boxHeight) / sum(values);
  const areas = values.map((value) => value * scale);
  const tiles: Tile[] = [];
  let [x, y] = [0, 0];
  while (tiles.length < areas.length) {
    const isUpright = boxWidth - x >= boxHeight - y;
    const side = Math.max(isUpright ? boxHeight - y : boxWidth - x, 1e-9);
    const strip = [areas[tiles.length]!];
    for (const next of areas.slice(tiles.length + 1)) {
      if (worstRatio([...strip, next], side) > worstRatio(strip, side)) break;
      strip.push(next);
    }
    const depth = sum(strip) / side;
    let offset = 0;
    for (const area of strip) {
      const length = area / depth;
      tiles.push(
        isUpright
          ? { x, y: y + offset, width: depth, height: length }
          : { x: x + offset, y, width: length, height: depth },
      );
      offset += length;
    }
    if (isUpright) x += depth;
    else y += depth;
  }
  return tiles;
}
