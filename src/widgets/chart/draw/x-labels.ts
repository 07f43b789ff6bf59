import { clamp } from '../../../ui/clamp.js';
import { label, labelLength, largest, shorten, type Scene } from './scene.js';
import type { XScale, XTick } from './x-scale.js';

const SLANT = 45;

/** An axis's labels, and the room that they take from the plot. */
interface XLabels {
  readonly size: number;
  /** How far slanted labels reach out before the start of the axis. */
  readonly overhang?: number;
  /** `start` is where the axis starts, and `edge` where the plot ends and the labels begin. */
  readonly draw: (start: number, edge: number) => unknown;
}

/** Keeps the ticks that have room, and writes each period only once. */
function thin(ticks: readonly XTick[], spacing: number): XTick[] {
  const kept: XTick[] = [];
  for (const tick of ticks) {
    const previous = kept.at(-1);
    if (!previous || tick.offset - previous.offset >= spacing) kept.push(tick);
  }
  return kept.map((tick, index) => (tick.period === kept[index - 1]?.period ? { ...tick, period: undefined } : tick));
}

/** Splits a text at spaces into at most two lines of a width, if it can be. */
function wrap(text: string, width: number, { measure }: Scene): string[] | undefined {
  if (measure(text) <= width) return [text];
  const words = text.split(' ');
  const splits = words
    .slice(1)
    .map((_, index) => [words.slice(0, index + 1).join(' '), words.slice(index + 1).join(' ')]);
  return splits.findLast((lines) => lines.every((line) => measure(line) <= width));
}

/** Labels under the plot: level if they fit, on two lines if that helps, and else slanted. */
export function labelsBelow(scene: Scene, { ticks, band }: XScale): XLabels {
  const { em, measure, width, height, data } = scene;
  const level = (rows: readonly (readonly [number, readonly string[]])[]): XLabels => ({
    size: em * (0.6 + 1.25 * largest(rows.map(([, lines]) => lines.length))),
    draw: (start, edge) =>
      rows.map(([offset, lines]) =>
        lines.map((line, index) => {
          const x = clamp(start + offset, measure(line) / 2, width - measure(line) / 2);
          return label(line, [x, edge + em * (1.1 + 1.25 * index)]);
        }),
      ),
  });
  if (data.isContinuous) {
    const widest = largest(ticks.map(({ text }) => measure(text)));
    const kept = thin(ticks, widest + em * 0.6);
    return level(kept.map(({ offset, text, period }) => [offset, period ? [text, period] : [text]]));
  }

  const kept = thin(ticks, em * 1.5);
  const room = (kept.length > 1 ? kept[1]!.offset - kept[0]!.offset : band) - em / 2;
  const wrapped = kept.map(
    ({ offset, text }) => [offset, wrap(shorten(text, Infinity, scene, labelLength(scene)), room, scene)] as const,
  );
  if (wrapped.every(([, lines]) => lines)) return level(wrapped.map(([offset, lines]) => [offset, lines!]));

  const widthOf = (text: string) => measure(shorten(text, Infinity, scene, labelLength(scene)));
  const longest = Math.min(largest(kept.map(({ text }) => widthOf(text))), height * 0.36);
  return {
    size: longest * Math.SQRT1_2 + em * 1.4,
    overhang: largest(
      kept.map(({ offset, text }) => Math.min(widthOf(text), longest) * Math.SQRT1_2 + em / 2 - offset),
    ),
    draw: (start, edge) =>
      kept.map(({ offset, text }) => {
        const fitted = shorten(
          text,
          Math.min(longest, (start + offset) * Math.SQRT2 - em / 2),
          scene,
          labelLength(scene),
        );
        return label(fitted, [start + offset, edge + em * 0.7], { anchor: 'end', angle: -SLANT });
      }),
  };
}

/** Labels beside horizontal bars. */
export function labelsBeside(scene: Scene, { ticks }: XScale): XLabels {
  const { em, measure, width, data } = scene;
  const most = data.isContinuous ? Infinity : labelLength(scene);
  const kept = thin(ticks, em * 1.3).map(({ offset, text, period }) => ({
    offset,
    text: shorten(period ? `${period}, ${text}` : text, width * 0.38, scene, most),
  }));
  return {
    size: largest(kept.map(({ text }) => measure(text))) + em * 0.75,
    draw: (start, edge) =>
      kept.map(({ offset, text }) => label(text, [edge - em * 0.6, start + offset], { anchor: 'end', kind: 'name' })),
  };
}
