import { formatNumber } from '../../../ui/format.js';
import type { ChartText } from '../messages.js';
import type { Point, Series } from './model.js';

/** Two decimals, or three significant digits where that says more. */
export function formatFigure(value: number, locale: string, unit?: string): string {
  const digits = Math.abs(value) < 1 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 2 };
  const text = formatNumber(value || 0, locale, digits);
  return unit ? `${text}\u00a0${unit}` : text;
}

export function formatShare(share: number, locale: string): string {
  const digits = Math.abs(share) < 0.001 ? { maximumSignificantDigits: 1 } : { maximumFractionDigits: 1 };
  return formatNumber(share, locale, { style: 'percent', ...digits });
}

/** A figure as it is written on the chart itself, where there is little room. */
export function shortFigure(value: number, { plan }: Series, locale: string): string {
  const unit = plan.config.displayUnits ? plan.unit : undefined;
  if (!plan.config.scientificDisplay || Math.abs(value) < 1e5) return formatFigure(value, locale, unit);
  const text = formatNumber(value, locale, { notation: 'compact', maximumSignificantDigits: 3 });
  return unit ? `${text}\u00a0${unit}` : text;
}

/** All the figures of a point, in words. */
export function describePoint({ values }: Point, { plan }: Series, { locale, say }: ChartText): string {
  const texts = values.map((value) => formatFigure(value, locale, plan.unit));
  const [low = '', lower = '', median = '', upper = '', high = ''] = texts;
  if (texts.length === 1) return low;
  return texts.length === 2 ? say('range', { low, high: lower }) : say('box', { low, lower, median, upper, high });
}
