import chroma from 'chroma-js';
import { rangeOf } from '../../cartography/aggregate.js';
import type { ColorGradient } from '../../cartography/color-gradient.js';
import { ApiError } from '../../protocol/errors.js';
import type { Settings } from './data-directive.js';

const MOST_CLASSES = 20;
const RAMP_STOPS = 9;

export function colorGradient(values: Readonly<Record<string, number>>, settings: Settings): ColorGradient {
  const { low = '#b4c5f1', high = '#0037ed' } = settings;
  const faulty = [low, high].find((color) => !chroma.valid(color));
  if (faulty) throw new ApiError('settings', `“${faulty}” is not a colour.`);
  const range = rangeOf(Object.values(values));
  if (!range) return { colors: {}, values, range: {} };
  const { min, max } = range;
  const count = Math.min(Math.trunc(Number(settings['nb-classes'])) || 0, MOST_CLASSES);
  const exponent = Number(settings['pow-exponent']) > 0 ? Number(settings['pow-exponent']) : 1;
  const scale = chroma.scale([low, high]);
  const valueAt = (share: number) => min + (max - min) * share ** (1 / exponent);
  const classes = Array.from({ length: Math.max(count, 0) }, (_, index) => ({
    color: scale(count > 1 ? index / (count - 1) : 1).hex(),
    min: valueAt(index / count),
    max: valueAt((index + 1) / count),
  }));
  const colorAt = (position: number) => {
    const share = position ** exponent;
    return classes[Math.min(Math.floor(share * count), count - 1)]?.color ?? scale(share).hex();
  };
  const colorOf = (value: number) => colorAt(max > min ? (value - min) / (max - min) : 1);
  return {
    colors: Object.fromEntries(Object.entries(values).map(([key, value]) => [key, colorOf(value)])),
    values,
    range,
    ramp: Array.from({ length: RAMP_STOPS }, (_, index) => scale((index / (RAMP_STOPS - 1)) ** exponent).hex()),
    classes: count > 0 ? classes : undefined,
  };
}
