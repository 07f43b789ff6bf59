import { svg } from 'lit';
import { clamp } from '../../../ui/clamp.js';
import { sum } from '../data/model.js';
import type { Layer } from '../data/stacks.js';
import { axisGroups, valueAxes, type ValueAxis } from '../data/value-axes.js';
import { shortFigure } from '../data/figures.js';
import { label, largest, paint, pathThrough, shorten, type Scene, type XY } from './scene.js';
import { labelsBelow, labelsBeside } from './x-labels.js';
import { xScale, type XScale } from './x-scale.js';

/** The plot's place in a chart with axes. `along` runs with the categories, and `across` with the values. */
export interface Layout {
  readonly isInverted: boolean;
  readonly height: number;
  readonly x: XScale;
  readonly along: readonly [start: number, end: number];
  /** From the lowest value to the highest. */
  readonly across: readonly [low: number, high: number];
  readonly axes: readonly ValueAxis[];
  readonly xy: (along: number, across: number) => XY;
  /** The labels of all axes. */
  readonly labels: unknown;
}

export const levelOf = ({ across: [low, high] }: Pick<Layout, 'across'>, fraction: number): number =>
  low + (high - low) * fraction;

export function layOut(scene: Scene, layers: readonly Layer[]): Layout {
  return (scene.series.some(({ type }) => type === 'bar') ? layOutBars : layOutColumns)(scene, layers);
}

/** Axes take the two sides in turn. This gives how far each is from the plot, and the room that each side needs. */
function shareSides(sizes: readonly number[]) {
  const sides = [0, 0];
  const distances = sizes.map((size, index) => (sides[index % 2]! += size) - size);
  return { distances, before: sides[0]!, after: sides[1]! };
}

/** Where there are several axes, a rule in the colour of its series tells which is which. */
function rule(axes: readonly ValueAxis[], axis: ValueAxis, ends: readonly XY[]) {
  return axes.length > 1 && axis.series.length === 1
    ? svg`<path class="rule" d=${pathThrough(ends)} ${paint(axis.series[0]!.color)} />`
    : undefined;
}

function layOutColumns(scene: Scene, layers: readonly Layer[]): Layout {
  const { data, series, wording, width, height, em, measure } = scene;
  const count = clamp(Math.round(height / (em * 4.5)), 2, 6);
  const axes = valueAxes(axisGroups(data.config, series, wording), layers, count, wording.locale);
  const widths = axes.map(({ ticks, format }) => largest(ticks.map((tick) => measure(format(tick)))) + em * 0.75);
  // Further axes would leave the plot no room. Their series are still read by tooltip and table.
  const fitting = widths.filter((_, index) => index < 2 || sum(widths.slice(0, index + 1)) < width * 0.4);
  const { distances, before, after } = shareSides(fitting);
  const scaleFrom = (start: number) => xScale(scene, Math.max(width - after - start, 1), em * 5.5);
  const { overhang = 0 } = labelsBelow(scene, scaleFrom(before));
  const along = [Math.max(before, Math.min(overhang, width * 0.2)), width - after] as const;
  const x = scaleFrom(along[0]);
  const xLabels = labelsBelow(scene, x);
  const hasFigures = series.some(({ plan }) => plan.config.displayValues || plan.config.displayStackValues);
  const across = [height - xLabels.size - em * 1.6, em * (hasFigures ? 1.5 : 0.75)] as const;

  const valueLabels = axes.slice(0, fitting.length).map((axis, index) => {
    const way = index % 2 === 0 ? -1 : 1;
    const edge = along[index % 2]! + way * distances[index]!;
    const tickLabel = (tick: number) =>
      label(axis.format(tick), [edge + way * em * 0.5, levelOf({ across }, axis.fractionOf(tick))], {
        anchor: way < 0 ? 'end' : 'start',
      });
    return [
      rule(
        axes,
        axis,
        across.map((y) => [edge + way, y]),
      ),
      axis.ticks.map(tickLabel),
    ];
  });
  const title = label(shorten(data.xLabel, width, scene), [(along[0] + along[1]) / 2, height - em * 0.7], {
    kind: 'name',
  });
  const labels = [valueLabels, xLabels.draw(along[0], across[0]), title];
  return { isInverted: false, height, x, along, across, axes, xy: (a, b) => [a, b], labels };
}

function layOutBars(scene: Scene, layers: readonly Layer[]): Layout {
  const { data, series, wording, width, em, measure } = scene;
  const groups = axisGroups(data.config, series, wording);
  const { distances, before, after } = shareSides(groups.map(() => em * 1.75));
  // Each bar keeps its label, even if the reader must scroll.
  const sideBySide = new Set(layers.filter((layer) => layer.series.type === 'bar').map((layer) => layer.stack ?? layer))
    .size;
  const needed = data.isContinuous ? 0 : data.categories.length * em * clamp(sideBySide * 1.35, 1.5, 8);
  const height = Math.max(scene.height, Math.ceil(before + after + needed));
  const along = [before, height - after] as const;
  const x = xScale(scene, along[1] - along[0], em * 2.5);
  const xLabels = labelsBeside(scene, x);
  const figureWidths = layers
    .filter(({ series: { plan } }) => plan.config.displayValues || plan.config.displayStackValues)
    .flatMap(({ series: one, spans }) => spans.map(({ to }) => measure(shortFigure(to, one, wording.locale))));
  const start = Math.max(xLabels.size, Math.min(measure(data.xLabel) + em * 1.5, width * 0.3));
  const across = [start, width - Math.max(largest(figureWidths) + em / 2, em * 1.75)] as const;
  const count = clamp(Math.floor((across[1] - across[0]) / (em * 7)), 4, 8);
  const axes = valueAxes(groups, layers, count, wording.locale);

  const valueLabels = axes.map((axis, index) => {
    const way = index % 2 === 0 ? -1 : 1;
    const edge = along[index % 2]! + way * distances[index]!;
    const widest = largest(axis.ticks.map((tick) => measure(axis.format(tick)))) + em / 2;
    const stride = Math.ceil((widest * (axis.ticks.length - 1)) / (across[1] - across[0]));
    const tickLabel = (tick: number) => {
      const middle = Math.min(levelOf({ across }, axis.fractionOf(tick)), width - measure(axis.format(tick)) / 2);
      return label(axis.format(tick), [middle, edge + way * em * 0.9]);
    };
    const ticks = axis.ticks.filter((_, order) => order % stride === 0);
    return [
      rule(
        axes,
        axis,
        across.map((level) => [level, edge + way]),
      ),
      ticks.map(tickLabel),
    ];
  });
  const title = label(shorten(data.xLabel, start - em * 1.4, scene), [start - em * 1.4, before - em * 0.9], {
    anchor: 'end',
  });
  const labels = [valueLabels, xLabels.draw(along[0], start), title];
  return { isInverted: true, height, x, along, across, axes, xy: (a, b) => [b, a], labels };
}
