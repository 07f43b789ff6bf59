import { isColor } from '../../../ui/colors.js';
import { surface } from './surface.js';

type Rgba = readonly [red: number, green: number, blue: number, alpha: number];

const known = new Map<string, Rgba>();
let probe: CanvasRenderingContext2D | undefined;

/** Whether a canvas takes the text as a colour. It has no styles from which to inherit one. */
export function isPaintable(text: string): boolean {
  return !/var\(|^(inherit|initial|unset|revert)/i.test(text) && isColor(text);
}

/** The colour that a text stands for at an element, where it may name one of the page's custom properties. */
export function colorAt(element: Element, text: string): string | undefined {
  const [, property, fallback = ''] = /^var\(\s*(--[^\s,)]+)\s*(?:,(.*))?\)$/s.exec(text) ?? [];
  if (!property) return isPaintable(text) ? text : undefined;
  return colorAt(element, (getComputedStyle(element).getPropertyValue(property) || fallback).trim());
}

/** The channels of any CSS colour, from 0 to 255. What is not a colour is black. */
export function rgbaOf(color: string): Rgba {
  if (!known.has(color)) {
    if (known.size > 5000) known.clear();
    probe ??= surface(1, 1);
    probe.globalCompositeOperation = 'copy';
    probe.fillStyle = '#000';
    probe.fillStyle = color;
    probe.fillRect(0, 0, 1, 1);
    known.set(color, [...probe.getImageData(0, 0, 1, 1).data] as unknown as Rgba);
  }
  return known.get(color)!;
}

/** The colour in a form that holds nothing else, and so is safe in any style. */
export function withOpacity(color: string, opacity = 1): string {
  const [red, green, blue, alpha] = rgbaOf(color);
  return `rgb(${red} ${green} ${blue} / ${(alpha / 255) * opacity})`;
}

/** Black or white: whichever reads better on the colour, laid over a light map. */
export function inkOn(color: string, opacity: number): string {
  const linear = (channel: number) => ((channel * opacity + 240 * (1 - opacity)) / 255) ** 2.2;
  const [red, green, blue] = rgbaOf(color);
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue) > 0.179 ? '#000' : '#fff';
}
