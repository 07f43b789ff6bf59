import chroma from 'chroma-js/light';
import brewer from 'chroma-js/src/colors/colorbrewer.js';
import 'chroma-js/src/interpolator/hsl.js';
import 'chroma-js/src/interpolator/lab.js';
import 'chroma-js/src/interpolator/lch.js';
import 'chroma-js/src/interpolator/rgb.js';
import 'chroma-js/src/io/named/index.js';
import { ApiError } from '../protocol/errors.js';
import type { ColorSpace } from './settings.js';

/** `count` colours, evenly spaced along a gradient through the given ones. One colour alone is the last. */
export function gradient(colors: readonly string[], count: number, space: ColorSpace = 'lab'): string[] {
  const unknown = colors.find((color) => !chroma.valid(color));
  if (unknown !== undefined) throw new ApiError('settings', `“${unknown}” is not a colour or a ColorBrewer palette.`);
  const last = colors.length - 1;
  return Array.from({ length: count }, (_, index) => {
    const position = count > 1 ? (index * last) / (count - 1) : last;
    const before = Math.floor(position);
    return chroma.mix(colors[before]!, colors[Math.ceil(position)]!, position - before, space).hex();
  });
}

/** The colours that a `color-scale` stands for: a ColorBrewer palette, a list, or one colour that a ramp leads up to. */
export function scaleColors(scale: string): readonly string[] {
  const named = Object.keys(brewer).find((name) => name.toLowerCase() === scale.trim().toLowerCase());
  const colors = named ? brewer[named]! : scale.split(';').map((color) => color.trim());
  const [first = ''] = colors;
  return colors.length === 1 && chroma.valid(first) ? [chroma.mix('#fff', first, 0.12, 'lab').hex(), first] : colors;
}
