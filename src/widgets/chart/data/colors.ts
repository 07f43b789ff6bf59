import brewer from 'chroma-js/src/colors/colorbrewer.js';
import { isColor } from '../../../ui/colors.js';
import type { Threshold } from '../config/config.js';

/** For light and for dark pages. The first six are Okabe and Ito's, which colour-blind readers can tell apart. */
export const DEFAULT_COLORS = [
  ['#0072b2', '#4ba3dd'],
  ['#e69f00', '#e69f00'],
  ['#009e73', '#1fb98d'],
  ['#cc79a7', '#cc79a7'],
  ['#56b4e9', '#b5e0fa'],
  ['#d55e00', '#e8701a'],
  ['#44348f', '#8f7fe8'],
  ['#9a9a9a', '#9a9a9a'],
  ['#882255', '#f2c4dd'],
  ['#bdb76b', '#f0e442'],
] as const;

/** The ColorBrewer schemes whose colours are in no order. */
const QUALITATIVE = /^(Set\d|Pastel\d|Dark2|Accent|Paired)$/i;

/** Gives the colour of one among so many things. */
export type Palette = (position: number, count: number) => string;

/** A page's `--ods-chart-N` tokens are its own palette. */
const themed = (colors: readonly string[]) => colors.map((color, index) => `var(--ods-chart-${index + 1}, ${color})`);

const tint = (color: string, strength: number) =>
  strength >= 1 ? color : `color-mix(in srgb, ${color} ${Math.round(strength * 100)}%, #fff)`;

/** Once the colours run out, they come round again paler. */
function cycle(colors: readonly string[]): Palette {
  return (position) =>
    tint(colors[position % colors.length]!, [1, 0.6, 0.35][Math.floor(position / colors.length) % 3]!);
}

/** Spreads over an ordered scheme from its dark end, sparing the palest colours, which vanish on white. */
function ramp(colors: readonly string[]): Palette {
  const usable = colors.slice(colors.length > 9 ? 0 : 2).reverse();
  return (position, count) => {
    const along = count < 2 ? 1 : (position / (count - 1)) * (usable.length - 1);
    const [from, rest] = [usable[Math.floor(along)]!, along % 1];
    return rest === 0 ? from : `color-mix(in srgb, ${usable[Math.ceil(along)]!} ${Math.round(rest * 100)}%, ${from})`;
  };
}

export const defaultPalette = cycle(themed(DEFAULT_COLORS.map(([light, dark]) => `light-dark(${light}, ${dark})`)));

/** The colours of a `color` attribute that is written as a list. */
export function listedColors(color: string | undefined): string[] {
  const quoted = color?.startsWith('[') ? (color.match(/(?<=["'])[#\w][^"']*(?=["'])/g) ?? []) : [];
  return quoted.filter(isColor);
}

/** Reads a series' `color`. One colour gives its shades; something unknown gives `undefined`. */
export function paletteOf(color: string | undefined): Palette | undefined {
  if (!color) return undefined;
  const listed = listedColors(color);
  if (listed.length > 0) return (position) => listed[position % listed.length]!;
  const name = color.replace(/^(range|single|custom)-/, '');
  if (name === 'custom') return cycle(themed(brewer.Set2!));
  const scheme = brewer[name];
  if (Array.isArray(scheme)) return QUALITATIVE.test(name) ? cycle(scheme) : ramp(scheme);
  return isColor(name) ? (position, count) => tint(name, 1 - (0.8 * position) / count) : undefined;
}

/** The colour of the highest threshold that a value reaches. */
export function thresholdColor(thresholds: readonly Threshold[], value: number): string | undefined {
  return thresholds.findLast((threshold) => value >= threshold.value)?.color;
}

/** Remembers each value's place in the palette, so that filtering does not repaint the values that stay. */
export class ColorSlots {
  readonly #pools = new Map<string, Map<string, number>>();

  colorsOf(pool: string, keys: readonly string[], palette: Palette): Map<string, string> {
    const slots = this.#pools.get(pool) ?? new Map<string, number>();
    this.#pools.set(pool, slots);
    // Places that are kept for absent values must not push new ones past the palette's end.
    const known = new Set([...slots.keys(), ...keys]).size;
    if (known > slots.size && known > DEFAULT_COLORS.length) slots.clear();
    for (const key of keys) if (!slots.has(key)) slots.set(key, slots.size);
    return new Map(keys.map((key) => [key, palette(slots.get(key)!, slots.size)]));
  }
}
