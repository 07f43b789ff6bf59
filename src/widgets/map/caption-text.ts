import type { SwatchCaption } from '../../cartography/caption.js';
import type { Swatch } from '../../cartography/coloring.js';
import type { Measure } from '../../cartography/layer-style.js';
import type { Dataset } from '../../protocol/dataset.js';
import { annotationValue, findField } from '../../protocol/fields.js';
import { formatNumber, formatQuantity } from '../../ui/format.js';
import type { MapLayer } from './map-layer.js';
import type { Words } from './messages.js';

export interface CaptionEntry {
  readonly kind: Swatch['kind'];
  readonly label: string;
  readonly colors: readonly string[];
}

/** How many of the colours held in a field are shown as samples. */
const SAMPLES = 4;

/** What the colours or sizes stand for, such as "Depth (km), average". */
export function measureLabel({ func, field = '' }: Measure, dataset: Dataset | undefined, words: Words): string {
  const described = findField(dataset, field);
  const unit = described && annotationValue(described, 'unit');
  const label = (described?.label ?? field) + (unit ? ` (${unit})` : '');
  return func ? words.say(`measure.${func}`, { field: label }) : label;
}

export function formatMeasured(
  value: number,
  { func, field = '' }: Measure,
  dataset: Dataset | undefined,
  words: Words,
): string {
  if (Number.isNaN(value)) return words.say('caption.missing');
  const described = findField(dataset, field);
  const rounded =
    func && !Number.isInteger(value) ? Number(Math.abs(value) < 1 ? value.toPrecision(3) : value.toFixed(2)) : value;
  return described ? formatQuantity(rounded, described, words.locale) : formatBound(rounded, words);
}

function formatBound(value: number, { locale }: Words): string {
  // A large bound loses a long fraction, but not the .5 by which an author parts two whole numbers.
  const maximumFractionDigits = Number.isInteger(value * 2) ? 1 : 0;
  const digits = Math.abs(value) < 10_000 ? { maximumSignificantDigits: 5 } : { maximumFractionDigits };
  return formatNumber(value, locale, digits);
}

/** An aggregate, with the digits that its bubble shows. */
export function formatRounded(value: number, { locale }: Words): string {
  return formatNumber(
    value,
    locale,
    Math.abs(value) >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 },
  );
}

/** A caption's title and, unless that says it already, what is measured. */
export function captionHeadings(
  { layer, title, outcome, context }: MapLayer,
  words: Words,
): { title: string; measure: string } {
  const caption = outcome?.caption;
  const heading = layer.captionTitle ?? title;
  const hasOwnColors = caption?.kind === 'swatches' && caption.swatches.some(({ kind }) => kind === 'own');
  const measure = caption && !hasOwnColors ? measureLabel(caption.measure, context?.dataset, words) : '';
  return { title: heading, measure: measure === heading ? '' : measure };
}

/** The lines of a caption, in words. */
export function captionEntries(caption: SwatchCaption, layer: MapLayer, words: Words): CaptionEntry[] {
  const dataset = layer.context?.dataset;
  const title = layer.layer.captionTitle ? layer.title : words.say('records', { count: layer.outcome?.count ?? 0 });
  const own = caption.swatches.filter(({ kind }) => kind === 'own').map(({ color }) => color);
  const ownLabel = words.say('caption.own', { field: measureLabel(caption.measure, dataset, words) });
  return [
    ...(own.length > 0 ? [{ kind: 'own', label: ownLabel, colors: own.slice(0, SAMPLES) } as const] : []),
    ...caption.swatches
      .filter(({ kind }) => kind !== 'own')
      .map((swatch) => ({ kind: swatch.kind, label: swatchLabel(swatch, words) ?? title, colors: [swatch.color] })),
  ];
}

function swatchLabel(swatch: Swatch, words: Words): string | undefined {
  if (swatch.kind === 'all' || swatch.kind === 'own') return undefined;
  if (swatch.kind === 'category') return swatch.value;
  if (swatch.kind !== 'range') return words.say(`caption.${swatch.kind}`);
  const [from, to] = [swatch.from, swatch.to].map((bound) =>
    bound === undefined ? '' : formatBound(bound, words),
  ) as [string, string];
  if (from === to) return from || undefined;
  if (!to) return words.say('caption.from', { from });
  if (!from) return words.say(swatch.includesTo ? 'caption.up-to' : 'caption.under', { to });
  if (!swatch.includesTo) return words.say('caption.between-under', { from, to });
  // A dash between signed numbers would read as one more sign.
  return words.say(swatch.from! < 0 ? 'caption.between-signed' : 'caption.between', { from, to });
}
