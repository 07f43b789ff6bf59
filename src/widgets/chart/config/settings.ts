import { evaluate } from '../../../template/expression.js';
import { isOn } from '../../../ui/attributes.js';
import type { AxisConfig, ChartConfig, MeasureConfig, QueryConfig, SerieConfig } from './config.js';

/** Makes a setting from an attribute's text or from JSON. What it cannot use gives `undefined`. */
type Reader<Value> = (raw: unknown) => Value | undefined;

/** For each key of a description, its attribute and how to read it. */
export type Settings<Config> = {
  readonly [Key in keyof Config]-?: readonly [attribute: string, read: Reader<Config[Key]>];
};

export const isRecord = (raw: unknown): raw is Record<string, unknown> =>
  typeof raw === 'object' && raw !== null && !Array.isArray(raw);

export const objectsIn = (raw: unknown): Record<string, unknown>[] => (Array.isArray(raw) ? raw.filter(isRecord) : []);

export const text: Reader<string> = (raw) =>
  typeof raw === 'string' || typeof raw === 'number' ? String(raw).trim() || undefined : undefined;

const number: Reader<number> = (raw) => (Number.isFinite(Number(text(raw))) ? Number(raw) : undefined);

const flag: Reader<boolean> = (raw) => (typeof raw === 'string' ? isOn(raw) : raw === null ? undefined : Boolean(raw));

const upperCase: Reader<string> = (raw) => text(raw)?.toUpperCase();

const lowerCase: Reader<string> = (raw) => text(raw)?.toLowerCase();

const stacking: Reader<string> = (raw) => {
  if (lowerCase(raw) === 'percent') return 'percent';
  return raw && flag(raw) && lowerCase(raw) !== 'none' ? 'normal' : undefined;
};

/** The value that a text spells out, in JSON or as widget code writes it. */
export function readLiteral(raw: unknown): unknown {
  if (typeof raw !== 'string') return raw;
  try {
    return JSON.parse(raw);
  } catch {
    return evaluate(raw);
  }
}

const color: Reader<string> = (raw) => (Array.isArray(raw) ? JSON.stringify(raw) : text(raw));

const colorsByValue: Reader<Record<string, string>> = (raw) => {
  const colors = readLiteral(raw);
  const entries = Object.entries(isRecord(colors) ? colors : {}).filter(([, value]) => typeof value === 'string');
  return entries.length > 0 ? (Object.fromEntries(entries) as Record<string, string>) : undefined;
};

function listOf<Item>(read: (item: Record<string, unknown>) => Item | undefined): Reader<Item[]> {
  return (raw) => {
    const items = objectsIn(readLiteral(raw)).flatMap((item) => read(item) ?? []);
    return items.length > 0 ? items : undefined;
  };
}

const thresholds = listOf((item) => {
  const [value, above] = [number(item.value), text(item.color)];
  return value === undefined || !above ? undefined : { value, color: above };
});

const MEASURE_SETTINGS: Settings<MeasureConfig> = {
  func: ['function-y', upperCase],
  yAxis: ['expression-y', text],
  subsets: ['subsets', number],
};

const AXIS_SETTINGS: Settings<AxisConfig> = {
  yRangeMin: ['min', number],
  yRangeMax: ['max', number],
  yStep: ['step', number],
  logarithmic: ['logarithmic', flag],
  scientificDisplay: ['scientific-display', flag],
};

export const SERIE_SETTINGS: Settings<SerieConfig> = {
  type: ['chart-type', lowerCase],
  ...MEASURE_SETTINGS,
  color: ['color', color],
  yLabelOverride: ['label-y', text],
  ...AXIS_SETTINGS,
  index: ['index', number],
  displayValues: ['display-values', flag],
  displayStackValues: ['display-stack-values', flag],
  displayUnits: ['display-units', flag],
  cumulative: ['cumulative', flag],
  multiplier: ['multiplier', number],
  thresholds: ['color-thresholds', thresholds],
  charts: ['subseries', listOf((item) => fromJson(MEASURE_SETTINGS, item))],
  innersize: ['innersize', text],
  labelsposition: ['labelsposition', text],
};

export const QUERY_SETTINGS: Settings<Omit<QueryConfig, 'charts' | 'config'>> = {
  xAxis: ['field-x', text],
  maxpoints: ['maxpoints', number],
  timescale: ['timescale', text],
  sort: ['sort', text],
  seriesBreakdown: ['series-breakdown', text],
  seriesBreakdownTimescale: ['series-breakdown-timescale', text],
  stacked: ['stacked', stacking],
  reverseStacks: ['reverse-stacks', flag],
  categoryColors: ['category-colors', colorsByValue],
};

export const CHART_SETTINGS: Settings<Omit<ChartConfig, 'queries'>> = {
  timescale: ['timescale', text],
  xLabel: ['label-x', text],
  labelsXLength: ['labels-x-length', number],
  singleAxis: ['single-y-axis', flag],
  singleAxisLabel: ['single-y-axis-label', text],
  ...AXIS_SETTINGS,
  displayLegend: ['display-legend', flag],
  alignMonth: ['align-month', flag],
};

function readAll<Config>(settings: Settings<Config>, rawOf: (key: string, attribute: string) => unknown): Config {
  const entries = Object.entries<readonly [string, Reader<unknown>]>(settings).map(([key, [attribute, read]]) => {
    const raw = rawOf(key, attribute);
    return [key, raw === undefined ? undefined : read(raw)];
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Config;
}

/** In JSON an empty text is an unset value, whereas a bare attribute is a flag that is on. */
export function fromJson<Config>(settings: Settings<Config>, json: Record<string, unknown>): Config {
  return readAll(settings, (key) => (json[key] === '' ? undefined : json[key]));
}

export function fromAttributes<Config>(settings: Settings<Config>, read: (name: string) => string | undefined): Config {
  return readAll(settings, (_key, attribute) => read(attribute));
}

export function toAttributes<Config>(settings: Settings<Config>, config: NoInfer<Config>): [string, string][] {
  return (Object.keys(settings) as (keyof Config)[]).flatMap((key): [string, string][] => {
    const value = config[key];
    return value === undefined ? [] : [[settings[key][0], typeof value === 'string' ? value : JSON.stringify(value)]];
  });
}
