import { nothing, svg, type SVGTemplateResult } from 'lit';
import { inlineStyle } from '../../../ui/inline-style.js';
import type { ChartData, Point, Series } from '../data/model.js';
import type { Layer } from '../data/stacks.js';
import type { ChartText } from '../messages.js';

// Everything is drawn from left to right, in pixels. The style sheet mirrors it for Arabic.

export type XY = readonly [x: number, y: number];

/** The size of the chart's text, and a way to measure it. */
export interface Type {
  readonly em: number;
  readonly measure: (text: string) => number;
}

export interface Scene extends Type {
  readonly data: ChartData;
  readonly series: readonly Series[];
  /** The categories that the reader has filtered by. */
  readonly selected: ReadonlySet<number>;
  readonly wording: ChartText;
  readonly width: number;
  readonly height: number;
}

export interface Drawing {
  readonly picture: SVGTemplateResult;
  /** More than the scene's, if it needs scrolling. */
  readonly height?: number;
  /** Where a category's tooltip points. */
  readonly anchorOf: (at: number) => XY;
  /** The category under the pointer. Without it, the `data-at` of the mark there decides. */
  readonly categoryAt?: (pointer: XY) => number | undefined;
  /** Draws attention to a category. */
  readonly highlight: (at: number) => unknown;
}

export type Painter = (scene: Scene) => Drawing;

/** How one series maps to pixels, in a chart with axes. */
export interface Track {
  readonly layer: Layer;
  /** The middle of its mark for a category. */
  readonly along: (at: number) => number;
  /** Not finite for a value that the axis cannot hold. Without a value, the baseline. */
  readonly across: (value?: number) => number;
  /** The width of a column. */
  readonly thickness: number;
  readonly isInverted: boolean;
  readonly xy: (along: number, across: number) => XY;
  readonly scene: Scene;
}

export type MarkPainter = (track: Track) => unknown;

export const round = (pixels: number): number => Math.round(pixels * 10) / 10;

export const pathThrough = (points: readonly XY[]): string => `M${points.map((xy) => xy.map(round).join()).join('L')}`;

/** Colours come from pages and links. As `color`, they can be nothing but colours. */
export const paint = (color: string): unknown => inlineStyle({ color });

/** The shape that stands for one point. */
export function mark(path: string | null, point: Point, { selected }: Scene, kind = 'solid'): SVGTemplateResult {
  const classes = `mark ${kind}${selected.size > 0 && !selected.has(point.at) ? ' dimmed' : ''}`;
  return svg`<path class=${classes} d=${path} data-at=${point.at} ${paint(point.color)} />`;
}

export function circlePath([x, y]: XY, radius: number): string {
  const half = (way: number) => `a${radius},${radius} 0 1 0 ${way * 2 * radius},0`;
  return `M${round(x - radius)},${round(y)}${half(1)}${half(-1)}`;
}

export function boxPath([left, top]: XY, [right, bottom]: XY): string {
  return `M${round(left)},${round(top)}H${round(right)}V${round(bottom)}H${round(left)}Z`;
}

export interface LabelOptions {
  readonly anchor?: 'start' | 'middle' | 'end';
  readonly kind?: 'tick' | 'scale' | 'figure' | 'name' | 'inside';
  readonly angle?: number;
  /** For a label inside a mark, the colour that it must stand out from. */
  readonly on?: string;
}

/** A text centred vertically on a point. It sits at its own origin, so that it can be mirrored back. */
export function label(text: string, [x, y]: XY, options: LabelOptions = {}): SVGTemplateResult {
  const { anchor = 'middle', kind = 'tick', angle, on } = options;
  const transform = `translate(${round(x)},${round(y)})${angle ? ` rotate(${angle})` : ''}`;
  const words = svg`<text class=${kind} dy="0.35em" text-anchor=${anchor}>${text}</text>`;
  return svg`<g transform=${transform} ${on ? paint(on) : nothing}>${words}</g>`;
}

/** Cuts a text to a width and to a number of characters. */
export function shorten(text: string, width: number, { measure }: Type, most = Infinity): string {
  const letters = Array.from(text);
  if (letters.length <= most && measure(text) <= width) return text;
  const cut = (length: number) => `${letters.slice(0, length).join('').trimEnd()}…`;
  let length = Math.min(letters.length - 1, most, Math.ceil(width / 3));
  while (length > 1 && measure(cut(length)) > width) length--;
  return cut(Math.max(length, 1));
}

/** The `labels-x-length` of the chart. Without it, labels are as long as there is room for. */
export const labelLength = ({ data }: Scene): number =>
  (data.config.labelsXLength ?? 0) >= 1 ? data.config.labelsXLength! : Infinity;

export const largest = (values: readonly number[]): number => values.reduce((a, b) => Math.max(a, b), 0);
