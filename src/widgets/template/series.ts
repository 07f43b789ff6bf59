import { aggregate, FUNCTIONS } from '../../cartography/aggregate.js';
import type { AggregateFunction, Series } from '../../client/calls.js';
import { ApiError } from '../../protocol/errors.js';
import { ownProperty } from '../../template/expression.js';
import { numberOf } from '../../template/filters/numbers.js';
import { isOn } from '../../ui/attributes.js';
import type { Settings } from './data-directive.js';

/** Reads `SUM(price)`, `COUNT()` or `QUANTILES(price, 50)`. */
export function parseSeries(text: string): Series {
  const [, name, inside = ''] = /^\s*([a-z]+)\s*(?:\((.*)\))?\s*$/is.exec(text) ?? [];
  if (!name) throw new ApiError('settings', `A series is written like SUM(field), not “${text}”.`);
  const func = name.toUpperCase().replace('MEAN', 'AVG') as AggregateFunction;
  if (func === 'COUNT') return { func };
  if (func !== 'QUANTILES') return { func, expr: inside.trim() };
  const [expr = '', ...subsets] = inside.split(',');
  return { func, expr: expr.trim(), subsets: subsets.length > 0 ? subsets.map(Number) : [50] };
}

/** The `serie-ID` settings, by the name under which templates read each. */
export function seriesOf(settings: Settings): Record<string, Series> {
  const entries = Object.entries(settings).flatMap(([setting, text]) => {
    if (!text || !setting.startsWith('serie-') || setting.endsWith('-cumulative')) return [];
    const name = setting.slice('serie-'.length).replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
    const cumulative = isOn(settings[`${setting}-cumulative`]) || undefined;
    return [[name, { ...parseSeries(text), cumulative }] as const];
  });
  return Object.fromEntries(entries);
}

/** Aggregates rows that the page already has. A missing value is left out. */
export function aggregateRows(rows: readonly unknown[], { func, expr = '' }: Series): number | null {
  if (func === 'COUNT') return rows.length;
  const values = rows.map((row) => numberOf(ownProperty(row, expr))).filter(Number.isFinite);
  if (values.length === 0) return null;
  const known = FUNCTIONS.find((other) => other === func);
  if (!known) throw new ApiError('settings', `${func} cannot be applied to the rows of an analysis.`);
  return aggregate(known, values);
}
