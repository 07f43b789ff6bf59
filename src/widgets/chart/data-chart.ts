import { ApiError } from '../../protocol/errors.js';
import { Query, type Parameters } from '../../protocol/query.js';

import { shareableQuery } from '../share/shareable-query.js';
import type { ChartConfig, QueryConfig } from './config/config.js';
import {
  CHART_SETTINGS,
  QUERY_SETTINGS,
  SERIE_SETTINGS,
  fromJson,
  isRecord,
  readLiteral,
  objectsIn,
  text,
} from './config/settings.js';

/** The form that portals write, which states no version, is the first. */
const CHART_VERSION = 1;
/** Each query is a request, and a link may come from anyone. */
const MOST_QUERIES = 20;
const MOST_SERIES = 50;

/**
 * Reads a `dataChart` value: base64, JSON, an attribute's expression for either, or the object itself. Throws an
 * `ApiError` of kind `settings` if it is damaged or from a later release.
 */
export function decodeDataChart(value: unknown): ChartConfig {
  const json = readJson(value);
  if (Number(json.version) > CHART_VERSION) {
    throw new ApiError(
      'settings',
      `This chart is in format ${Number(json.version)}. Update open-data-widgets to open it.`,
    );
  }
  const config = readConfig(json);
  if (config.queries.length > MOST_QUERIES || config.queries.some(({ charts }) => charts.length > MOST_SERIES)) {
    throw new ApiError('settings', `A chart takes at most ${MOST_QUERIES} queries of ${MOST_SERIES} series.`);
  }
  return config;
}

function readJson(value: unknown): Record<string, unknown> {
  try {
    const json = typeof value === 'string' ? parse(value.trim()) : value;
    if (!isRecord(json)) throw new Error('It is not an object.');
    return json;
  } catch (cause) {
    throw damaged(cause);
  }
}

function readConfig(json: Record<string, unknown>): ChartConfig {
  try {
    const queries = objectsIn(json.queries).map(readQuery);
    if (queries.length === 0) throw new Error('It holds no query.');
    return { queries, ...fromJson(CHART_SETTINGS, { logarithmic: json.singleAxisLogarithmic, ...json }) };
  } catch (cause) {
    throw damaged(cause);
  }
}

function damaged(cause: unknown): ApiError {
  return new ApiError('settings', 'The chart’s description is damaged or cut short. Copy it again.', { cause });
}

/** The value for a link's `dataChart` parameter, before percent-encoding. */
export function encodeDataChart(config: ChartConfig): string {
  const bytes = new TextEncoder().encode(JSON.stringify({ version: CHART_VERSION, ...config }));
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

function parse(value: string): unknown {
  if (value.startsWith('{')) return readLiteral(value);
  const unescaped = decodeURIComponent(value.replace(/^['"‘“]|['"’”]$/g, ''));
  if (unescaped.startsWith('{')) return JSON.parse(unescaped);
  // A `+` that went through a query string unescaped arrives as a space.
  const base64 = unescaped
    .replace(/\s*\n\s*/g, '')
    .replace(/[ -]/g, '+')
    .replaceAll('_', '/');
  return JSON.parse(new TextDecoder().decode(Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))));
}

function readQuery(json: Record<string, unknown>): QueryConfig {
  const source = isRecord(json.config) ? json.config : undefined;
  return {
    ...(source && { config: { dataset: text(source.dataset), options: filtersIn(source.options) } }),
    ...fromJson(QUERY_SETTINGS, json),
    charts: objectsIn(json.charts).map((serie) => fromJson(SERIE_SETTINGS, serie)),
  };
}

/** Options also carry stray keys, and must never set credentials or the form of the answer. */
function filtersIn(options: unknown): Parameters {
  const query = Query.from(isRecord(options) ? (options as Parameters) : {});
  return shareableQuery(query).without('sort').toParameters();
}
