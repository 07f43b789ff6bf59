import type { Features, Shape } from '../../../cartography/features.js';
import type { Marker } from '../../../cartography/layer-style.js';
import { latOf, lonOf, xOf, yOf } from '../../../cartography/mercator.js';
import { anchorOf, touches } from '../../../cartography/shapes.js';
import { covers, wrapLongitude } from '../../../cartography/view.js';
import type { Spot } from '../modes/mode.js';
import type { Frame } from './frame.js';
import { liftOf } from './sprite.js';

/** How far, in pixels, a click may miss. */
const SLACK = 5;

/** Where on the map a feature was found. */
export type Found = Pick<Spot, 'lat' | 'lon' | 'lift' | 'shape'> & { readonly owner: number };

/** Finds features by place. */
export class FeatureFinder {
  readonly #features: Features;
  readonly #frame: Frame;
  readonly #marker: Marker;
  readonly #lineWidth: number;

  constructor(features: Features, frame: Frame, marker: Marker, lineWidth: number) {
    this.#features = features;
    this.#frame = frame;
    this.#marker = marker;
    this.#lineWidth = lineWidth;
  }

  /** The nearest marker under a place, or else the topmost line or area. */
  at(lat: number, lon: number): Found | undefined {
    const { xs, ys, shapes } = this.#features;
    const { scale } = this.#frame;
    const [x, y] = [xOf(lon), yOf(lat)];
    const middle = y + liftOf(this.#marker) / scale;
    let [nearest, least] = [-1, ((this.#marker.width / 2 + SLACK) / scale) ** 2];
    for (let point = 0; point < xs.length; point++) {
      const across = xs[point]! - x;
      const distance = (across - Math.round(across)) ** 2 + (ys[point]! - middle) ** 2;
      if (distance <= least) [nearest, least] = [point, distance];
    }
    if (nearest >= 0) return this.#point(nearest, x);

    const reach = (this.#lineWidth / 2 + SLACK) / scale;
    const isUnder = (shape: Shape) => touches(shape, x - Math.round(x - (shape.box[0] + shape.box[2]) / 2), y, reach);
    const isSpeck = ({ box }: Shape) =>
      Math.hypot(box[2] - box[0], box[3] - box[1]) < reach &&
      Math.hypot(box[0] - xOf(wrapLongitude(lon)), box[1] - y) < reach;
    const shape = shapes.findLast((other) => !other.isArea && isUnder(other)) ?? shapes.findLast(isUnder);
    if (shape) return { owner: shape.owner, lat, lon, shape };
    const speck = shapes.findLast(isSpeck);
    return speck && this.#shape(speck, x);
  }

  /** The features in view, one for each place, unless there are more than `most`. */
  inView(most: number): Found[] {
    const { xs, shapes } = this.#features;
    const { view, left, top, width, height, scale } = this.#frame;
    const centre = xOf(this.#frame.lon);
    const isNear = (x: number, y: number) =>
      y * scale >= top &&
      y * scale <= top + height &&
      Math.abs((x + Math.round(centre - x)) * scale - left - width / 2) <= width / 2;
    const found = new Map<string, Found>();
    const add = (item: Found) => {
      const lon = wrapLongitude(item.lon);
      if (covers(view, [lon, item.lat, lon, item.lat])) found.set(`${item.lat} ${lon}`, item);
    };
    for (let point = 0; point < xs.length && found.size <= most; point++) {
      if (isNear(xs[point]!, this.#features.ys[point]!)) add(this.#point(point, centre));
    }
    for (const shape of shapes) {
      if (found.size > most) break;
      const { box } = shape;
      if (box[3] * scale >= top && box[1] * scale <= top + height) add(this.#shape(shape, centre));
    }
    return found.size > most ? [] : [...found.values()];
  }

  #point(point: number, nearX: number): Found {
    const { xs, ys, owners } = this.#features;
    const x = xs[point]!;
    return {
      owner: owners[point]!,
      lat: latOf(ys[point]!),
      lon: lonOf(x + Math.round(nearX - x)),
      lift: liftOf(this.#marker),
    };
  }

  #shape(shape: Shape, nearX: number): Found {
    const [x, y] = anchorOf(shape);
    return { owner: shape.owner, lat: latOf(y), lon: lonOf(x + Math.round(nearX - x)), shape };
  }
}
