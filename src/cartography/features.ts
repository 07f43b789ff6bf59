import type { Geometry, Position } from '../protocol/geometry.js';
import type { Values } from './coloring.js';
import { xOf, yOf } from './mercator.js';

/** The lines or the polygons of one feature. */
export interface Shape {
  /** The index of its feature. */
  readonly owner: number;
  readonly isArea: boolean;
  /** Each holds x, y, x, y… */
  readonly rings: readonly Float64Array[];
  readonly box: readonly [left: number, top: number, right: number, bottom: number];
}

/** Features ready to draw, projected on the unit square. They are kept in columns, so a point costs no object. */
export class Features implements Values {
  readonly xs: number[] = [];
  readonly ys: number[] = [];
  /** For each point, the index of its feature. */
  readonly owners: number[] = [];
  readonly shapes: Shape[] = [];

  // One entry for each feature. The last two stay empty unless they were asked for.
  readonly values: number[] = [];
  readonly names: string[] = [];
  readonly keys: string[] = [];
  texts: string[] | undefined;
  readonly #codes = new Map<string, number>();

  /** The same points, shapes and names, to which other values are yet to be added. */
  static withGeometryOf({ xs, ys, owners, shapes, names }: Features): Features {
    return Object.assign(new Features(), { xs, ys, owners, shapes, names });
  }

  get count(): number {
    return this.values.length;
  }

  /** Starts a feature. The points and geometries that follow belong to it. */
  add(value: number | string): void {
    this.values.push(typeof value === 'number' ? value : this.#codeOf(value));
  }

  addPoint(lon: number, lat: number): void {
    if (!(Math.abs(lat) <= 90 && Number.isFinite(lon))) return;
    this.xs.push(xOf(lon));
    this.ys.push(yOf(lat));
    this.owners.push(this.count - 1);
  }

  addGeometry(geometry: Geometry): void {
    switch (geometry.type) {
      case 'Point':
        this.addPoint(geometry.coordinates[0]!, geometry.coordinates[1]!);
        break;
      case 'MultiPoint':
        for (const [lon, lat] of geometry.coordinates) this.addPoint(lon!, lat!);
        break;
      case 'LineString':
        this.#addShape([geometry.coordinates], false);
        break;
      case 'MultiLineString':
      case 'Polygon':
        this.#addShape(geometry.coordinates, geometry.type === 'Polygon');
        break;
      case 'MultiPolygon':
        this.#addShape(geometry.coordinates.flat(), true);
        break;
      case 'GeometryCollection':
        for (const part of geometry.geometries) this.addGeometry(part);
    }
  }

  #addShape(lines: readonly Position[][], isArea: boolean): void {
    let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
    const rings = lines.map((line) => {
      const ring = new Float64Array(line.length * 2);
      let turns = 0;
      line.forEach(([lon = NaN, lat = NaN], index) => {
        // A step of most of the globe is a short one across the 180th meridian, unless it spans the map edge to edge.
        const step = lon - (line[index - 1]?.[0] ?? lon);
        if (Math.abs(step) > 270 && Math.abs(step) < 360) turns -= Math.sign(step);
        const x = (ring[index * 2] = xOf(lon) + turns);
        const y = (ring[index * 2 + 1] = yOf(lat));
        if (x < left) left = x;
        if (x > right) right = x;
        if (y < top) top = y;
        if (y > bottom) bottom = y;
      });
      return ring;
    });
    if (left <= right && right - left < 3) {
      this.shapes.push({ owner: this.count - 1, isArea, rings, box: [left, top, right, bottom] });
    }
  }

  #codeOf(text: string): number {
    this.texts ??= [];
    if (text === '') return NaN;
    if (!this.#codes.has(text)) this.#codes.set(text, this.texts.push(text) - 1);
    return this.#codes.get(text)!;
  }
}
