import { isNumeric } from '../../../protocol/fields.js';
import type { AnalyzeRow, DateParts } from '../../../protocol/responses.js';
import { formatValue } from '../../../ui/format.js';
import { isRecord } from '../config/settings.js';
import type { Category } from './model.js';
import type { Grouping, Measure, QueryPlan, SeriePlan } from './plan.js';
import { TIMESCALES, facetPath, timeFormat, timeOf } from './timescales.js';

/** The rows of one value of the breakdown, or all rows where there is none. */
export interface RowGroup {
  readonly value: Category | undefined;
  /** By category key. */
  readonly rows: Map<string, AnalyzeRow>;
}

export interface QueryRows {
  readonly categories: readonly Category[];
  readonly groups: readonly RowGroup[];
  /** Whether the limit left categories out. */
  readonly isCut: boolean;
}

export const byPosition = (a: Category, b: Category): number => (a.position ?? 0) - (b.position ?? 0);

/** Sorts an `analyze` answer into categories and groups. */
export function readRows(plan: QueryPlan, rows: readonly AnalyzeRow[], locale: string): QueryRows {
  const { x, breakdown, limit } = plan;
  const isNested = breakdown !== undefined && breakdown.field !== x.field;
  const readerOf = (grouping: Grouping) => {
    const read = categoryReader(grouping, locale);
    return (row: AnalyzeRow) => read(isNested && isRecord(row.x) ? row.x[grouping.field.name] : row.x);
  };
  const [categoryOf, groupOf] = [readerOf(x), breakdown && readerOf(breakdown)];

  const found = new Map<string, Category>();
  const groups = new Map<string | undefined, RowGroup>();
  for (const row of rows) {
    const [category, value] = [categoryOf(row), groupOf?.(row)];
    if (!category || (groupOf && !value)) continue;
    found.set(category.key, category);
    if (!groups.has(value?.key)) groups.set(value?.key, { value, rows: new Map() });
    groups.get(value?.key)!.rows.set(category.key, row);
  }
  const categories = [...found.values()];
  if (!plan.sort) categories.sort(byPosition);
  return { categories: categories.slice(0, limit), groups: [...groups.values()], isCut: categories.length > limit };
}

/** A series' figures in one row, unless any of them is missing. */
export function valuesIn(row: AnalyzeRow | undefined, { measures, config }: SeriePlan): number[] | undefined {
  const values = row && measures.map((measure) => figureIn(row, measure) * (config.multiplier ?? 1));
  return values?.every(Number.isFinite) ? values.sort((a, b) => a - b) : undefined;
}

function figureIn(row: AnalyzeRow, { key, func, expr }: Measure): number {
  if (func === 'CONSTANT') return Number(expr);
  const figure = isRecord(row[key]) ? Object.values(row[key])[0] : row[key];
  return typeof figure === 'number' ? figure : NaN;
}

function categoryReader({ field, timescale }: Grouping, locale: string): (raw: unknown) => Category | undefined {
  if (!timescale) {
    return (raw) => {
      if ((typeof raw !== 'string' && typeof raw !== 'number' && typeof raw !== 'boolean') || raw === '') return;
      const position = isNumeric(field) && Number.isFinite(Number(raw)) ? Number(raw) : undefined;
      return { key: String(raw), label: formatValue(raw, field, locale), position, path: String(raw) };
    };
  }
  const format = timeFormat(TIMESCALES[timescale], locale, 'long');
  const known = new Map<number, Category>();
  return (raw) => {
    const entries = TIMESCALES[timescale].map((part) => [part, isRecord(raw) ? raw[part] : raw] as const);
    if (!entries.every(([, value]) => typeof value === 'number')) return;
    const parts = Object.fromEntries(entries) as DateParts;
    const position = timeOf(parts);
    if (Number.isNaN(position)) return;
    if (!known.has(position)) {
      known.set(position, {
        key: `${timescale} ${position}`,
        label: format(position),
        position,
        path: facetPath(parts),
      });
    }
    return known.get(position);
  };
}
