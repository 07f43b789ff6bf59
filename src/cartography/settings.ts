import { FUNCTIONS } from './aggregate.js';

// The tables that a map document's types, defaults, validation, markup and forms all come from.
// A setting's attribute is its name in kebab case.

const DISPLAYS = ['auto', 'raw', 'clusters', 'polygon', 'choropleth', 'aggregation', 'categories', 'heatmap'] as const;

export const CLASS_METHODS = ['linear', 'log', 'quantile', 'natural'] as const;
export const COLOR_SPACES = ['rgb', 'lab', 'hsl', 'lch'] as const;

/** Lengths of dash and gap, in pixels. */
export const BORDER_PATTERNS = {
  solid: [],
  'long-dashes': [30, 15],
  'medium-dashes': [15, 15],
  'short-dashes': [5, 15],
  dots: [1, 15],
  'short-dot': [1, 5, 5],
  'short-dot-dot': [1, 5, 5, 1, 5],
  'medium-short': [15, 5, 5, 5],
} as const;

const BORDER_PATTERN_NAMES = Object.keys(BORDER_PATTERNS) as (keyof typeof BORDER_PATTERNS)[];

export type Display = (typeof DISPLAYS)[number];
export type ClassMethod = (typeof CLASS_METHODS)[number];
export type ColorSpace = (typeof COLOR_SPACES)[number];

/** CSS colours by category, by upper bound or by fraction of a gradient. */
export type ColorTable = Readonly<Record<string, string>>;

export interface Setting {
  /** `condition` is a flag that markup may write as an expression. `color`, `field` and `picto` are texts. */
  readonly type: 'text' | 'color' | 'field' | 'picto' | 'number' | 'flag' | 'condition' | 'choice' | 'colors';
  readonly default?: string | number | boolean;
  readonly options?: readonly string[];
  /** Older names of options. */
  readonly aliases?: Readonly<Record<string, string>>;
  readonly min?: number;
  readonly max?: number;
  readonly step?: number;
  /** The displays in which it has an effect. All by default. */
  readonly displays?: readonly Display[];
}

export type SettingsTable = Readonly<Record<string, Setting>>;

type ValueOf<Of extends Setting> = Of extends { options: readonly (infer Option)[] }
  ? Option
  : Of['type'] extends 'number'
    ? number
    : Of['type'] extends 'flag' | 'condition'
      ? boolean
      : Of['type'] extends 'colors'
        ? ColorTable
        : string;

/** What a document may state. */
export type Stated<Table extends SettingsTable> = { readonly [Name in keyof Table]?: ValueOf<Table[Name]> };

/** The same once the defaults are filled in. */
export type Resolved<Table extends SettingsTable> = {
  readonly [Name in keyof Table]: ValueOf<Table[Name]> | (Table[Name] extends { default: unknown } ? never : undefined);
};

const TEXT = { type: 'text' } as const;
const ON = { type: 'flag', default: true } as const;
const OFF = { type: 'flag', default: false } as const;
const ZOOM = { type: 'number', min: 0, max: 22, step: 1 } as const;
const STEPS = { type: 'number', min: 1, max: 10, step: 1 } as const;
const OPACITY = { type: 'number', min: 0, max: 1, step: 0.05 } as const;
const PIXELS = { type: 'number', min: 0, max: 20, step: 1 } as const;
const FEATURES = { type: 'number', min: 1, max: 5_000_000, step: 1 } as const;

const CLASSED = ['choropleth', 'aggregation'] as const;
const MARKED = ['auto', 'raw', 'polygon', 'categories', ...CLASSED] as const;
const BUBBLED = ['auto', 'clusters', 'polygon'] as const;
const BORDERED = [...MARKED, 'clusters'] as const;
const AGGREGATED = ['clusters', 'polygon', 'heatmap', ...CLASSED] as const;
const JOINED = ['categories', ...CLASSED] as const;

export const MAP_SETTINGS = {
  /** The opening view, as `zoom,lat,lon`. Without it, the map frames its data. */
  location: TEXT,
  /** A basemap's name, or the address of its tiles with `{z}`, `{x}` and `{y}`. */
  basemap: TEXT,
  /** The credit for tiles given by address. */
  basemapAttribution: TEXT,
  minZoom: ZOOM,
  maxZoom: ZOOM,
  /** Unset, a bare wheel zooms only where it has no page to scroll. */
  scrollWheelZoom: { type: 'flag' },
  noRefit: OFF,
  staticMap: OFF,
  toolbarDrawing: ON,
  toolbarFullscreen: ON,
  toolbarGeolocation: ON,
  autoGeolocation: OFF,
  displayControl: { type: 'condition', default: false },
  displayControlSingleLayer: { type: 'condition', default: false },
  displayLegend: { type: 'condition', default: true },
  searchBox: { type: 'condition', default: false },
  /** The search address of a place-finding service. */
  geocoder: TEXT,
  geocoderType: { type: 'choice', options: ['nominatim', 'photon'], default: 'nominatim' },
  syncToUrl: OFF,
  /** The most features that a layer draws one by one. */
  maxFeatures: FEATURES,
} as const satisfies SettingsTable;

export const GROUP_SETTINGS = {
  title: TEXT,
  description: TEXT,
  pictoIcon: { type: 'picto' },
  pictoColor: { type: 'color' },
  displayed: { type: 'condition', default: true },
} as const satisfies SettingsTable;

export const LAYER_SETTINGS = {
  display: {
    type: 'choice',
    options: DISPLAYS,
    aliases: { none: 'raw', clustersforced: 'clusters', polygonforced: 'clusters', shape: 'aggregation' },
    default: 'auto',
  },
  function: { type: 'choice', options: FUNCTIONS, displays: AGGREGATED },
  /** The field that `function` works on. */
  expression: { type: 'field', displays: AGGREGATED },
  geoField: { type: 'field' },
  localKey: { type: 'field', displays: JOINED },
  remoteKey: { type: 'field', displays: JOINED },
  hoverField: { type: 'field', displays: MARKED },
  maxFeatures: { ...FEATURES, displays: MARKED },
  showZoomMin: ZOOM,
  showZoomMax: ZOOM,
  excludeFromRefit: { type: 'condition', default: false },

  picto: { type: 'picto', displays: MARKED },
  /** Whether the picto sits in a pin. */
  showMarker: { type: 'flag', displays: MARKED },
  size: { ...STEPS, displays: MARKED },
  radius: { ...STEPS, default: 4, displays: ['heatmap'] },
  sizeMin: { ...STEPS, default: 3, displays: BUBBLED },
  sizeMax: { ...STEPS, default: 5, displays: BUBBLED },
  sizeFunction: { type: 'choice', options: ['linear', 'log'], default: 'linear', displays: [...BUBBLED, 'heatmap'] },
  /** Stands in for the next two. */
  opacity: { ...OPACITY, displays: BORDERED },
  pointOpacity: { ...OPACITY, default: 1, displays: BORDERED },
  shapeOpacity: { ...OPACITY, default: 0.5, displays: MARKED },
  lineWidth: { ...PIXELS, default: 5, displays: MARKED },
  borderColor: { type: 'color', default: '#FFFFFF', displays: BORDERED },
  borderSize: { ...PIXELS, default: 1, displays: BORDERED },
  borderOpacity: { ...OPACITY, default: 1, displays: BORDERED },
  borderPattern: {
    type: 'choice',
    options: BORDER_PATTERN_NAMES,
    default: 'solid',
    displays: MARKED,
  },

  // Of the next five, the first that is stated decides.
  color: { type: 'color', displays: ['raw', 'aggregation', ...BUBBLED] },
  /** A ColorBrewer name, or colours separated by semicolons. The classes are worked out from the data. */
  colorScale: { type: 'text', displays: CLASSED },
  /** Colours and the bounds between them: `gold;5;orange;6;red`. */
  colorRanges: { type: 'text', displays: ['auto', 'raw', ...CLASSED] },
  colorCategories: { type: 'colors', displays: ['categories'] },
  /** Colours by inclusive upper bound. */
  colorNumericRanges: { type: 'colors', displays: CLASSED },
  colorGradient: { type: 'colors', displays: ['heatmap'] },
  colorByField: { type: 'field', displays: MARKED },
  colorCategoriesOther: { type: 'color', displays: ['categories'] },
  colorNumericRangeMin: { type: 'number', displays: CLASSED },
  colorOutOfBounds: { type: 'color', displays: CLASSED },
  colorUndefined: { type: 'color', displays: MARKED },
  colorFunction: { type: 'choice', options: CLASS_METHODS, default: 'linear', displays: CLASSED },
  colorTiers: { type: 'number', min: 1, max: 10, step: 1, default: 5, displays: CLASSED },
  colorSpace: { type: 'choice', options: COLOR_SPACES, default: 'lab', displays: CLASSED },

  title: TEXT,
  description: TEXT,
  caption: { type: 'condition', default: false },
  captionTitle: TEXT,
  captionPictoIcon: { type: 'picto' },
  captionPictoColor: { type: 'color' },
  tooltipDisabled: { type: 'flag' },
  tooltipSort: TEXT,
} as const satisfies SettingsTable;

export function withDefaults<Table extends SettingsTable>(table: Table, stated: Stated<Table>): Resolved<Table> {
  const entries = Object.entries(table).map(([name, setting]) => [name, stated[name] ?? setting.default]);
  return Object.fromEntries(entries) as Resolved<Table>;
}

export function appliesTo(setting: Setting, display: Display): boolean {
  return setting.displays?.includes(display) ?? true;
}
