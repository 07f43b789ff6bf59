import { ApiError } from '../../protocol/errors.js';
import { SERIES_FUNCTIONS, type Series } from '../analyze/aggregate.js';
import { parseFormula } from '../analyze/formula.js';
import { parseNumber } from '../query/numbers.js';
import type { Table } from '../table/table.js';
import type { RequestParameters } from './parameters.js';

const DEFAULT_PERCENTILES = ['25', '50', '75'];

/** For the prefix `y`, each NAME in a parameter `y.NAME.SETTING`. A name may hold dots. */
export function namesIn(parameters: RequestParameters, prefix: string, settings: readonly string[]): string[] {
  const names = [...parameters.family(prefix).keys()].flatMap((key) => {
    const dot = key.lastIndexOf('.');
    return dot > 0 && settings.includes(key.slice(dot + 1)) ? key.slice(0, dot) : [];
  });
  return [...new Set(names)];
}

export function requireText(parameters: RequestParameters, key: string): string {
  const text = parameters.text(key);
  if (text !== undefined) return text;
  throw new ApiError('bad-request', `The "${key}" parameter is missing.`);
}

/** Reads every `y.NAME.func`, with its `expr` and `subsets`. */
export function readSeries(table: Table, parameters: RequestParameters): Series[] {
  return namesIn(parameters, 'y', ['func', 'expr']).map((name) => {
    requireText(parameters, `y.${name}.func`);
    const func = parameters.choice(`y.${name}.func`, SERIES_FUNCTIONS)!;
    const percentiles = func === 'quantiles' ? readPercentiles(parameters, `y.${name}.subsets`) : [];
    // Clients leave a stale `expr` beside COUNT, which counts records whatever it says.
    const formula = func === 'count' ? () => 1 : parseFormula(requireText(parameters, `y.${name}.expr`), table);
    return { name, func, formula, percentiles };
  });
}

function readPercentiles(parameters: RequestParameters, key: string): number[] {
  const given = parameters.list(key);
  return (given.length > 0 ? given : DEFAULT_PERCENTILES).map((text) => {
    const percentile = parseNumber(text) ?? NaN;
    if (percentile >= 0 && percentile <= 100) return percentile;
    throw new ApiError('bad-request', `"${key}" must list numbers from 0 to 100, not "${text}".`);
  });
}
