import { clamp } from '../../../ui/clamp.js';
import { formatShare, shortFigure } from '../data/figures.js';
import { sum, valueOf } from '../data/model.js';
import { isPercent, type Span } from '../data/stacks.js';
import type { Layout } from './layout.js';
import { drawable } from './marks.js';
import { label, type LabelOptions, type Track } from './scene.js';
import { hasWidth } from './x-scale.js';

interface Figure {
  readonly text: string;
  /** Its middle. */
  readonly along: number;
  readonly across: number;
  readonly options: LabelOptions;
}

/** The figures that `display-values` and `display-stack-values` ask for. One that would cover another is left out. */
export function figureLabels(tracks: readonly Track[], layout: Layout): unknown {
  const wanted = [
    ...stackTotals(tracks),
    ...tracks.filter(({ layer }) => layer.series.plan.config.displayValues).flatMap(pointFigures),
  ];
  const taken: { x: number; y: number; width: number }[] = [];
  return wanted.map(({ text, along, across, options }) => {
    const { em, measure, width: chartWidth } = tracks[0]!.scene;
    const [middle, y] = layout.xy(along, across);
    const width = measure(text);
    const x = clamp(middle, width / 2, chartWidth - width / 2);
    const isOutside = y < em / 2 || (layout.isInverted ? middle > chartWidth || middle < 0 : y > layout.across[0] + em);
    const overlaps = taken.some(
      (other) => Math.abs(other.x - x) < (other.width + width) / 2 + 3 && Math.abs(other.y - y) < em,
    );
    if (isOutside || overlaps) return undefined;
    taken.push({ x, y, width });
    return label(text, [x, y], options);
  });
}

/** The room that a text takes in the direction of the values. */
const depthOf = (text: string, { isInverted, scene }: Track) => (isInverted ? scene.measure(text) : scene.em);

/** Just past a value, on its higher side or its lower one. */
function beyond(text: string, track: Track, at: number, value: number, side: 1 | -1): Figure {
  const distance = depthOf(text, track) / 2 + (hasWidth(track.layer.series.type) ? 4 : 7);
  const across = track.across(value) + distance * side * (track.isInverted ? 1 : -1);
  return { text, along: track.along(at), across, options: { kind: 'figure' } };
}

function pointFigures(track: Track): Figure[] {
  const { layer, scene, across, along, thickness, isInverted } = track;
  const { series } = layer;
  const write = (value: number) => shortFigure(value, series, scene.wording.locale);

  return drawable(track).flatMap(({ at, point, from, to }): Figure[] => {
    const { values, color } = point!;
    if (values.length > 1) return [beyond(write(to), track, at, to, 1), beyond(write(from!), track, at, from!, -1)];
    const text = isPercent(series) ? formatShare(to - (from ?? 0), scene.wording.locale) : write(values[0]!);
    if (!layer.stack || !hasWidth(series.type)) return [beyond(text, track, at, to, to < 0 ? -1 : 1)];
    const fits =
      Math.abs(across(to) - across(from)) >= depthOf(text, track) + 4 &&
      thickness >= (isInverted ? scene.em : scene.measure(text));
    const middle = (across(to) + across(from)) / 2;
    return fits ? [{ text, along: along(at), across: middle, options: { kind: 'inside', on: color } }] : [];
  });
}

function stackTotals(tracks: readonly Track[]): Figure[] {
  const asking = tracks.filter(({ layer }) => layer.stack && layer.series.plan.config.displayStackValues);
  const firsts = asking.filter((track) => asking.find(({ layer }) => layer.stack === track.layer.stack) === track);
  return firsts.flatMap((track) => {
    const members = tracks.filter(({ layer }) => layer.stack === track.layer.stack);
    // The layers of a stack have a span for every place of it.
    return track.layer.spans.map(({ at }, index) => {
      const spans = members.map(({ layer }): Span => layer.spans[index]!);
      const total = sum(spans.flatMap(({ point }) => (point ? valueOf(point) : [])));
      const end = (total < 0 ? Math.min : Math.max)(...spans.map(({ to }) => to));
      return beyond(
        shortFigure(total, track.layer.series, track.scene.wording.locale),
        track,
        at,
        end,
        total < 0 ? -1 : 1,
      );
    });
  });
}
