import { scaleLinear } from 'd3-scale';
import { DATE_PRECISIONS, type DatePrecision } from '../../../protocol/fields.js';
import { formatNumber } from '../../../ui/format.js';
import { steps } from '../data/model.js';
import { roundTimes } from '../data/round-times.js';
import { TIMESCALES, UNIT_LENGTHS, boundaryOf, isCycle, isFiner, timeFormat, unitOf } from '../data/timescales.js';
import type { Scene } from './scene.js';

export interface XTick {
  readonly offset: number;
  readonly text: string;
  /** The larger period, such as the year of a month. It is written where it changes. */
  readonly period?: string;
}

export interface XScale {
  /** The middle of a category, from the start of the axis. */
  readonly offsetOf: (at: number) => number;
  /** The room that each category has. */
  readonly band: number;
  readonly ticks: readonly XTick[];
}

export const hasWidth = (type: string): boolean => /^(column|bar|columnrange|boxplot)$/.test(type);

/** Places the categories along a length, with ticks about `spacing` apart. */
export function xScale(scene: Scene, length: number, spacing: number): XScale {
  const { categories, isContinuous, timescale, config } = scene.data;
  if (!isContinuous) {
    const band = length / categories.length;
    const offsetOf = (at: number) => band * (at + 0.5);
    return { offsetOf, band, ticks: categories.map(({ label }, at) => ({ offset: offsetOf(at), text: label })) };
  }

  const starts = categories.map(({ position }) => position!);
  const unit = timescale && unitOf(timescale);
  const shift = unit === 'month' && config.alignMonth === false ? UNIT_LENGTHS.month / 2 : 0;
  const step = steps(starts).find((distance) => distance > 0) ?? (unit ? UNIT_LENGTHS[unit] : 1);
  const [first, last] = [starts[0]!, starts.at(-1)!];
  const padding = first === last || scene.series.some(({ type }) => hasWidth(type)) ? step / 2 : 0;
  const domain = [first + Math.min(shift - padding, 0), last + shift + padding];
  const inset = padding > 0 ? 0 : 4;
  const scale = scaleLinear(domain, [inset, length - inset]);
  const count = Math.max(Math.floor(length / spacing), 2);
  const ticks = unit ? timeTicks(scene, starts, count) : numberTicks(scene, starts, count);
  return {
    offsetOf: (at) => scale(starts[at]! + shift),
    band: scale(first + step) - scale(first),
    ticks: ticks.map(({ position, ...tick }) => ({ ...tick, offset: scale(position) })),
  };
}

function numberTicks({ data, wording }: Scene, positions: readonly number[], count: number) {
  const areWhole = positions.every(Number.isInteger);
  const round = scaleLinear([positions[0]!, positions.at(-1)!], [0, 1]).ticks(count);
  // Years are written without a separator, as their labels are.
  const useGrouping = data.categories.some(({ key, label }) => key !== label) && undefined;
  return round
    .filter((position) => !areWhole || Number.isInteger(position))
    .map((position) => ({
      position,
      text: formatNumber(position, wording.locale, { useGrouping, maximumFractionDigits: 8 }),
    }));
}

function timeTicks({ data, wording }: Scene, times: readonly number[], count: number) {
  const timescale = data.timescale!;
  const stated = DATE_PRECISIONS.find((unit) => unit === data.config.timescale && isFiner(unitOf(timescale), unit));
  const finest = stated ?? unitOf(timescale);
  const isOnUnit = (time: number) => !isFiner(boundaryOf(time), finest);
  const round = roundTimes(times[0]!, times.at(-1)!, count, finest);
  const span = (times.at(-1)! - times[0]!) / (steps(times)[0] ?? 1);
  const positions = span < count * 2 && times.every(isOnUnit) ? times : round.length > 0 ? round : [times[0]!];

  const shown = positions.map(boundaryOf).reduce((a, b) => (isFiner(a, b) ? a : b));
  const [own, larger] = tickParts(TIMESCALES[timescale], positions.length > 1 ? shown : finest, isCycle(timescale));
  const [text, period] = [own, larger].map((parts) => timeFormat(parts, wording.locale, 'short'));
  return positions.map((position) => ({
    position,
    text: text!(position),
    period: larger.length > 0 ? period!(position) : undefined,
  }));
}

/** The parts of a date that a tick shows, and those that go under it. */
function tickParts(parts: readonly string[], unit: DatePrecision, cycles: boolean): [string[], string[]] {
  if (parts.length === 1) return [[...parts], []];
  const days = parts.filter((part) => ['month', 'day', 'weekday'].includes(part));
  if (isFiner(unit, 'day')) return [[unit], days];
  const year = cycles ? [] : ['year'];
  if (unit === 'day' || parts.includes('weekday')) return [days, year];
  return unit === 'month' || cycles ? [['month'], year] : [year, []];
}
