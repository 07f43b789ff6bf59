import { formatShare, shortFigure } from '../data/figures.js';
import { sum, valueOf, type Point } from '../data/model.js';
import type { Scene } from './scene.js';

/** One category's part of a whole. */
export interface Share {
  readonly point: Point;
  readonly name: string;
  readonly value: number;
  readonly fraction: number;
}

/** The parts of a scene's only series. Nothing of zero or less is a part. */
export function sharesOf({ series: [series], data }: Scene): Share[] {
  const points = series!.points.filter((point) => valueOf(point) > 0);
  const total = sum(points.map(valueOf));
  return points.map((point) => {
    const value = valueOf(point);
    return { point, name: data.categories[point.at]!.label, value, fraction: value / total };
  });
}

/** The value if `display-values` asks for it, and else the percentage. */
export function figureOf({ value, fraction }: Share, { series: [series], wording: { locale } }: Scene): string {
  return series!.plan.config.displayValues ? shortFigure(value, series!, locale) : formatShare(fraction, locale);
}
