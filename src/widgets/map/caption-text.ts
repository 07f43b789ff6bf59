import type { SwatchCaption } from '../../cartography/caption.js';
import type { Swatch } from '../../cartography/coloring.js';
import type { Measure } from '../../cartography/layer-style.js';
import type { Dataset } from '../../protocol/dataset.js';
import { annotationValue, findField, labelOf } from '../../protocol/fields.js';
import { formatNumber, formatQuantity } from '../../ui/format.js';
import type { MapLayer } from './map-layer.js';
import type { MapText } from './messages.js';

export interface CaptionEntry {
  readonly kind: Swatch['kind'];
  readonly label: string;
  readonly colors: readonly string[];
}

/** How many of the colours held in a field are shown as samples. */
const SAMPLES = 4;

/** What the colours or sizes stand for, such as "Depth (km), average". */
export function measureLabel({ func, field = '' }: Measure, dataset: Dataset | undefined, text: MapText): string {
  const described = findField(dataset, field);
  const unit = described && annotationValue(described, 'unit');
  const label = (described ? labelOf(described) : field) + (unit ? ` (${unit})` : '');
  return func ? text.say(`measure.${func}`, { field: label }) : label;
}

export function formatMeasured(
  value: number,
  { func, field = '' }: Measure,
  dataset: Dataset | undefined,
  text: MapText,
): string {
  if (Number.isNaN(value)) return text.say('caption.missing');
  const described = findField(dataset, field);
  const rounded =
    func && !Number.isInteger(value) ? Number(Math.abs(value) < 1 ? value.toPrecision(3) : value.toFixed(2)) : value;
  return described ? formatQuantity(rounded, described, text.locale) : formatBound(rounded, text);
}

function formatBound(value: number, { locale }: MapText): string {
  // A large bound loses a long fraction, but not the .5 by which an author parts two whole numbers.
  const maximumFractionDigits = Number.isInteger(value * 2) ? 1 : 0;
  const digits = Math.abs(value) < 10_000 ? { maximumSignificantDigits: 5 } : { maximumFractionDigits };
  return formatNumber(value, locale, digits);
}

/** An aggregate, with the digits that its bubble shows. */
export function formatRounded(value: number, { locale }: MapText): string {
  return formatNumber(
    value,
    locale,
    Math.abs(value) >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 },
  );
}

/** A caption's title and, unless that says it already, what is measured. */
export function captionHeadings(
  { layer, title, outcome, context }: MapLayer,
  text: MapText,
): { title: string; measure: string } {
  const caption = outcome?.caption;
  const heading = layer.captionTitle ?? title;
  const hasOwnColors = caption?.kind === 'swatches' && caption.swatches.some(({ kind }) => kind === 'own');
  const measure = caption && !hasOwnColors ? measureLabel(caption.measure, context?.dataset, text) : '';
  return { title: heading, measure: measure === heading ? '' : measure };
}

/** The lines of a caption, in words. */
export function captionEntries(caption: SwatchCaption, layer: MapLayer, text: MapText): CaptionEntry[] {
  const dataset = layer.context?.dataset;
  const title = layer.layer.captionTitle ? layer.title : text.say('records', { count: layer.outcome?.count ?? 0 });
  const own = caption.swatches.filter(({ kind }) => kind === 'own').map(({ color }) => color);
  const ownLabel = text.say('caption.own', { field: measureLabel(caption.measure, dataset, text) });
  return [
    ...(own.length > 0 ? [{ kind: 'own', label: ownLabel, colors: own.slice(0, SAMPLES) } as const] : []),
    ...caption.swatches
      .filter(({ kind }) => kind !== 'own')
      .map((swatch) => ({ kind: swatch.kind, label: swatchLabel(swatch, text) ?? title, colors: [swatch.color] })),
  ];
}

function swatchLabel(swatch: Swatch, text: MapText): string | undefined {
  if (swatch.kind === 'all' || swatch.kind === 'own') return undefined;
  if (swatch.kind === 'category') return swatch.value;
  if (swatch.kind !== 'range') return text.say(`caption.${swatch.kind}`);
  const [from, to] = [swatch.from, swatch.to].map((bound) => (bound === undefined ? '' : formatBound(bound, text))) as [
    string,
    string,
  ];
  if (from === to) return from || undefined;
  if (!to) return text.say('caption.from', { from });
  if (!from) return text.say(swatch.includesTo ? 'caption.up-to' : 'caption.under', { to });
  if (!swatch.includesTo) return text.say('caption.between-under', { from, to });
  // A dash between signed numbers would read as one more sign.
  return text.say(swatch.from! < 0 ? 'caption.between-signed' : 'caption.between', { from, to });
}
