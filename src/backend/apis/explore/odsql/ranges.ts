import { DAY, HOUR, MINUTE, SECOND, WEEK, formatDay, midnight } from '../../../table/calendar.js';
import { compileAs, familyOf, type Expression, type Scope } from '../../expression/expression.js';
import { wallTimeReader } from '../../expression/functions.js';
import { isStar, refuse, requireNumber, requireOperands, type Operation, type Term } from '../../expression/term.js';

/** Shares values out among intervals, each of which includes its lower bound. */
export interface Ranges {
  /** A number for a row's interval, which grows with the bounds. NaN if there is none for its value. */
  readonly indexOf: (row: number) => number | undefined;
  readonly labelOf: (index: number) => string;
}

const MONTHS: Readonly<Partial<Record<string, number>>> = { M: 1, month: 1, q: 3, quarter: 3, y: 12, year: 12 };
const LENGTHS: Readonly<Partial<Record<string, number>>> = {
  ...{ ms: 1, s: SECOND, m: MINUTE, h: HOUR, d: DAY, w: WEEK },
  ...{ millisecond: 1, second: SECOND, minute: MINUTE, hour: HOUR, day: DAY, week: WEEK },
};
const FIRST_MONDAY = 4 * DAY;

/** Reads `range(f, 10)`, `range(f, *, 10, 50, *)` and `range(d, 1 month)`. */
export function rangesOf(call: Operation, scope: Scope): Ranges {
  const [term, ...steps] = requireOperands(call, 2, Infinity);
  const subject = compileAs(term!, scope, 'numbers', 'dates');
  if (steps.length > 1) return listedRanges(subject, steps, scope);
  return familyOf(subject) === 'dates' ? periods(subject, steps[0]!, scope) : evenRanges(subject, steps[0]!);
}

function evenRanges({ read }: Expression, step: Term): Ranges {
  const width = requireNumber(step);
  if (width <= 0) refuse(step, 'The width of a range must be above 0.');
  // Without the rounding, 0.3 would fall short of three times 0.1.
  const tidy = (value: number) => Number(value.toPrecision(15));
  return {
    indexOf: indexer(read, (value) => Math.floor(tidy(value / width))),
    labelOf: (index) => `[${tidy(index * width)}, ${tidy((index + 1) * width)}[`,
  };
}

function listedRanges(subject: Expression, steps: readonly Term[], scope: Scope): Ranges {
  const bounds = steps.map((step, index) => {
    if (isStar(step)) return index === 0 ? -Infinity : Infinity;
    if (familyOf(subject) === 'numbers' || step.kind !== 'literal') return requireNumber(step);
    const { type, read } = compileAs({ ...step, type: 'date' }, scope, 'dates');
    return type === 'date' && subject.type === 'datetime' ? scope.zone.instant(read(0) as number) : (read(0) as number);
  });
  const misplaced = steps.find((_, index) => bounds[index]! <= (bounds[index - 1] ?? NaN));
  if (misplaced) refuse(misplaced, 'The bounds of a range must ascend.');
  const labels = steps.map((step) => (step.kind === 'literal' ? step.value : '*'));
  return {
    indexOf: indexer(subject.read, (value) => {
      const above = bounds.findIndex((bound) => bound > value);
      return above > 0 ? above - 1 : NaN;
    }),
    labelOf: (index) => `[${labels[index]!}, ${labels[index + 1]!}[`,
  };
}

function periods(subject: Expression, step: Term, scope: Scope): Ranges {
  const { amount, unit } = step.kind === 'quantity' ? step : { amount: NaN, unit: '' };
  const name = unit.length > 2 ? unit.toLowerCase().replace(/s$/, '') : unit;
  const [months, length] = [amount * (MONTHS[name] ?? 0), amount * (LENGTHS[name] ?? 0)];
  if (!Number.isInteger(amount) || amount < 1 || amount > 10_000 || !(months || length)) {
    refuse(step, 'Expected a period such as 1 month or 15 minutes, of at most 10,000 units.');
  }

  const origin = length % WEEK === 0 ? FIRST_MONDAY : 0;
  const monthOf = (date: Date) => date.getUTCFullYear() * 12 + date.getUTCMonth();
  const startOf = (index: number) => (months ? midnight(0, index * months + 1) : origin + index * length);
  const format = (start: number) =>
    subject.type === 'date' ? formatDay(start) : scope.zone.format(scope.zone.instant(start));
  return {
    indexOf: indexer(wallTimeReader(subject, scope), (time) =>
      Math.floor(months ? monthOf(new Date(time)) / months : (time - origin) / length),
    ),
    labelOf: (index) => `[${format(startOf(index))}, ${format(startOf(index + 1))}[`,
  };
}

function indexer(read: Expression['read'], indexOf: (value: number) => number): Ranges['indexOf'] {
  return (row) => {
    const value = read(row) as number | undefined;
    return value === undefined ? undefined : indexOf(value);
  };
}
