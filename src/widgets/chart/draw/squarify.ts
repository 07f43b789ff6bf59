import { hierarchy, treemap, treemapSquarify } from 'd3-hierarchy';

export interface Tile {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** Divides a box into nearly square tiles, one for each value. Values come largest first. */
export function squarify(values: readonly number[], width: number, height: number): Tile[] {
  type Node = number | readonly number[];
  const root = hierarchy<Node>(values, (node) => (typeof node === 'number' ? undefined : node));
  root.sum((node) => (typeof node === 'number' ? node : 0));
  const { children = [] } = treemap<Node>().tile(treemapSquarify.ratio(1)).size([width, height])(root);
  return children.map(({ x0, y0, x1, y1 }) => ({ x: x0, y: y0, width: x1 - x0, height: y1 - y0 }));
}
