import type { Layer, MapDocument } from '../../../cartography/document.js';
import { CATEGORY_COLORS, DEFAULT_HEAT } from '../../../cartography/palettes.js';
import { LAYER_SETTINGS, type ColorTable, type Display } from '../../../cartography/settings.js';
import type { Dataset } from '../../../protocol/dataset.js';
import { findField } from '../../../protocol/fields.js';
import { titleOf } from '../../catalog/metas.js';
import { layersOf } from '../formats/layer-data.js';
import { patched } from './edits.js';
import { bestKeys, meritOf, rankCategories, rankMeasures, type Category } from './rank-fields.js';
import { categoriesOf, countOf, geometriesOf, sampleOf, valuesOf, type Geometries, type OpenLayer } from './survey.js';
import { freshTiers, tierSettings, type TierChange } from './tiers.js';

const MODES = ['raw', 'clusters', 'choropleth', 'categories', 'heatmap'] as const;
export type Mode = (typeof MODES)[number];

/** What a layer draws. */
export type Sources = Pick<Layer, 'data' | 'join'>;

/** The displays that only pasted code has, and the mode whose form edits each. */
const NEAREST_MODE = { auto: 'raw', polygon: 'clusters', aggregation: 'choropleth' } as const;

/** The settings that belong to one mode, and would confuse another. */
const MODE_SETTINGS = Object.keys(LAYER_SETTINGS).filter((name) => /^(color|function|expression)/.test(name));

export const OTHERS_COLOR = '#6B7480';
const LAYER_COLORS = ['#0072B2', '#D55E00', '#009E73', '#882255', '#E69F00', '#332288'];
const CATEGORY_CANDIDATES = 4;
const KEYS_SAMPLED = 5000;
/** A portal sends only this many features to a map, and more are a blur anyway. */
const MOST_DOTS = 10_000;
const MOST_PINS = 60;

export function modeOf({ display = 'auto' }: Layer): Mode {
  return (NEAREST_MODE as Partial<Record<Display, Mode>>)[display] ?? (display as Mode);
}

/** A joined table has no points of its own to gather. */
export function modesFor(layer: Layer): readonly Mode[] {
  return layer.join ? ['choropleth', 'categories'] : MODES;
}

/** A first style for some data, in a colour that the map does not use yet. */
export async function proposeLayer(map: MapDocument, { data, join }: Sources, open: OpenLayer): Promise<Layer> {
  const geometries = await geometriesOf(open);
  const { dataset } = open.table;
  const taken = layersOf(map).map(({ captionPictoColor }) => captionPictoColor);
  const published = dataset.extra_metas?.visualization?.map_marker_color;
  const color = [published, ...LAYER_COLORS].find((other) => other && !taken.includes(other)) ?? LAYER_COLORS[0];
  const keys = open.boundaries
    ? bestKeys(await sampleOf(open.table, KEYS_SAMPLED), await sampleOf(open.boundaries, KEYS_SAMPLED))
    : {};
  const plain = patched<Layer>(
    { data },
    {
      join,
      ...keys,
      title: titleOf(dataset),
      caption: true,
      captionPictoColor: color,
      ...marksFor(geometries, dataset),
    },
  );
  const isCrowded = geometries.hasPoints && geometries.count > MOST_DOTS;
  return patched(plain, await proposeMode(plain, join ? 'choropleth' : isCrowded ? 'clusters' : 'raw', open));
}

/** The more features there are, the smaller each is drawn. */
function marksFor({ count, hasPoints, hasLines, hasAreas }: Geometries, dataset: Dataset): Partial<Layer> {
  const isPinned = count <= MOST_PINS;
  const picto = dataset.extra_metas?.visualization?.map_marker_picto;
  return {
    ...(hasPoints && isPinned && { picto, showMarker: true }),
    ...(hasPoints && !isPinned && { picto: 'dot', showMarker: false, pointOpacity: 0.85 }),
    ...(hasPoints && !isPinned && { size: count > MOST_DOTS ? 1 : count > 1000 ? 3 : 5 }),
    ...(hasLines && { lineWidth: count > 500 ? 2 : 3 }),
    ...(count > (hasAreas ? 1000 : MOST_DOTS) && { borderOpacity: 0.3 }),
  };
}

/** The changes that put a layer in a mode, with a field, a range and a palette that fit its data. */
export async function proposeMode(layer: Layer, mode: Mode, open: OpenLayer): Promise<Partial<Layer>> {
  const { hasAreas } = await geometriesOf(open);
  const cleared: Partial<Layer> = {
    ...Object.fromEntries(MODE_SETTINGS.map((name) => [name, undefined])),
    display: mode,
    shapeOpacity: mode === 'raw' && hasAreas ? 0.4 : 0.85,
  };
  const color = layer.color ?? layer.captionPictoColor ?? LAYER_COLORS[0];
  if (mode === 'raw') return { ...cleared, color };
  if (mode === 'clusters') return { ...cleared, color, function: 'COUNT', sizeMin: 2, sizeMax: 4 };
  if (mode === 'heatmap') return { ...cleared, function: 'COUNT', colorGradient: DEFAULT_HEAT };
  if (mode === 'categories') return { ...cleared, ...(await proposeCategories(open, layer.localKey)) };

  const field = await proposeMeasure(open, layer);
  const measured = { ...cleared, ...(field ? { colorByField: field } : { function: 'COUNT' as const }) };
  return { ...measured, ...(await proposeTiers(patched(layer, measured), open)) };
}

/** The changes that would bring a layer back to its present mode and palette, if its mode has one. */
export function paletteOf(layer: Layer): Partial<Layer> | undefined {
  if (['raw', 'clusters'].includes(modeOf(layer))) return undefined;
  const names = [...MODE_SETTINGS, 'display', 'shapeOpacity'] as (keyof Layer)[];
  return Object.fromEntries(names.map((name) => [name, layer[name]]));
}

/** The numeric field that the layer already shows, or else the most promising. */
async function proposeMeasure({ table }: OpenLayer, layer: Layer): Promise<string | undefined> {
  const names = rankMeasures(await sampleOf(table)).map(({ name }) => name);
  const measures = names.filter((name) => name !== layer.localKey);
  return measures.find((name) => name === layer.expression) ?? measures[0];
}

export async function proposeTiers(layer: Layer, open: OpenLayer, wish?: TierChange): Promise<Partial<Layer>> {
  return tierSettings(freshTiers(await valuesOf(open, layer), wish));
}

/** A palette for the field that divides the records best. */
export async function proposeCategories({ table }: OpenLayer, except?: string): Promise<Partial<Layer>> {
  const [sample, total] = await Promise.all([sampleOf(table), countOf(table)]);
  const fields = rankCategories(sample).filter(({ name }) => name !== except);
  const candidates = await Promise.all(
    fields.slice(0, CATEGORY_CANDIDATES).map(async ({ name }) => {
      const categories = await categoriesOf(table, name);
      return { name, categories, merit: meritOf(categories, total, CATEGORY_COLORS.length) };
    }),
  );
  const [best] = candidates.sort((a, b) => b.merit - a.merit);
  return best ? categorySettings(best.name, best.categories) : {};
}

/** A colour for each of the commonest values, and one for all the others if there are any. */
export function categorySettings(field: string, categories: readonly Category[]): Partial<Layer> {
  const colored = categories.slice(0, CATEGORY_COLORS.length);
  return {
    color: undefined,
    colorByField: field,
    colorCategories: Object.fromEntries(colored.map(({ value }, rank) => [value, CATEGORY_COLORS[rank]!])),
    colorCategoriesOther: categories.length > colored.length ? OTHERS_COLOR : undefined,
  };
}

/** Adds a category, in the colour that is used least. */
export function withCategory(palette: ColorTable, value: string): ColorTable {
  const uses = (color: string) => Object.values(palette).filter((other) => other === color).length;
  return { ...palette, [value]: CATEGORY_COLORS.toSorted((a, b) => uses(a) - uses(b))[0]! };
}

/** The same layer on other data. Its style stays if the fields that it names are there, and its wording stays anyway. */
export async function proposeReplacement(
  map: MapDocument,
  layer: Layer,
  sources: Sources,
  open: OpenLayer,
): Promise<Layer> {
  const has = (dataset: Dataset | undefined, name?: string) => name === undefined || findField(dataset, name);
  const fits =
    Boolean(layer.join) === Boolean(sources.join) &&
    [layer.colorByField, layer.expression, layer.localKey].every((name) => has(open.table.dataset, name)) &&
    has(open.boundaries?.dataset, layer.remoteKey);
  if (fits) return patched(layer, { ...sources, geoField: undefined });
  const { title, description, caption, captionTitle, captionPictoIcon } = layer;
  return patched(await proposeLayer(map, sources, open), {
    title,
    description,
    caption,
    captionTitle,
    captionPictoIcon,
  });
}
