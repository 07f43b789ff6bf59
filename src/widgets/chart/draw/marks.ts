import { area, curveLinear, curveMonotoneX, curveMonotoneY, line } from 'd3-shape';
import { nothing, svg } from 'lit';
import { inlineStyle, type Declarations } from '../../../ui/inline-style.js';
import type { Span } from '../data/stacks.js';
import { boxPath, circlePath, mark, paint, type Track, type XY } from './scene.js';
import { hasWidth } from './x-scale.js';

/** In pixels. Points closer together than this are drawn as a bare line. */
const DOT_SPACING = 28;

/** Draws a series of columns, bars, points, or a line with or without its area. */
export function drawMarks(track: Track): unknown {
  const { type } = track.layer.series;
  if (hasWidth(type)) return drawColumns(track);
  return type === 'scatter' ? drawDots(track, drawable(track), 4, 'speck') : drawLine(track);
}

export function drawable({ layer, across }: Track): Span[] {
  return layer.spans.filter(({ point, to }) => point && Number.isFinite(across(to)));
}

export function drawColumns(track: Track): unknown {
  const { along, across, thickness, xy, scene } = track;
  return drawable(track).map(({ at, point, from, to }) => {
    const [start, end] = [Number.isFinite(across(from)) ? across(from) : across(), across(to)];
    // A value that is small but not zero, or a range with no spread, must still show.
    const isThin = Math.abs(end - start) < 1 && point!.values.some((value) => value !== 0);
    const reach = isThin ? start + (Math.sign(end - start) || 1) : end;
    return mark(boxPath(xy(along(at) - thickness / 2, start), xy(along(at) + thickness / 2, reach)), point!, scene);
  });
}

function drawDots({ along, across, xy, scene }: Track, spans: readonly Span[], radius: number, kind: string) {
  return spans.map(
    ({ at, to, point }) => point && mark(circlePath(xy(along(at), across(to)), radius), point, scene, kind),
  );
}

/** The unbroken stretches of a line. */
export function runsOf({ layer, across }: Track): Span[][] {
  const runs: Span[][] = [[]];
  for (const span of layer.spans) {
    const isDrawn =
      Number.isFinite(across(span.to)) && (span.point !== undefined || layer.series.type.startsWith('area'));
    if (span.afterGap || !isDrawn) runs.push([]);
    if (isDrawn) runs.at(-1)!.push(span);
  }
  return runs.filter((run) => run.length > 0);
}

/** Paths along the runs' ends, and for the surface between them. A curve never overshoots its points. */
export function tracers({
  layer,
  along,
  across,
  xy,
  isInverted,
}: Track): Record<'top' | 'bottom' | 'surface', (run: Span[]) => string> {
  const curve = layer.series.type.includes('spline') ? (isInverted ? curveMonotoneY : curveMonotoneX) : curveLinear;
  const top = ({ at, to }: Span): XY => xy(along(at), across(to));
  const bottom = ({ at, from }: Span): XY => xy(along(at), Number.isFinite(across(from)) ? across(from) : across());
  const trace = (place: (span: Span) => XY) => (run: Span[]) =>
    line<Span>(
      (span) => place(span)[0],
      (span) => place(span)[1],
    ).curve(curve)(run) ?? '';
  const surface = area<Span>()
    .x0((span) => bottom(span)[0])
    .y0((span) => bottom(span)[1])
    .x1((span) => top(span)[0])
    .y1((span) => top(span)[1])
    .curve(curve);
  return { top: trace(top), bottom: trace(bottom), surface: (run) => surface(run) ?? '' };
}

function drawLine(track: Track) {
  const { layer, along, scene } = track;
  const { type, plan } = layer.series;
  const runs = runsOf(track);
  const long = runs.filter((run) => run.length > 1);
  const { top, surface } = tracers(track);
  const isFilled = type.startsWith('area');
  const isPiled = isFilled && layer.stack !== undefined;
  const isConstant = plan.measures[0]!.func === 'CONSTANT';
  const spacing = along(scene.data.categories.length - 1) - along(0);
  const hasDots = !isFilled && !isConstant && spacing / layer.spans.length > DOT_SPACING;
  // A point between two gaps has no line to show it.
  const dotted = runs.filter((run) => hasDots || run.length === 1).flat();
  const { gradient, ink } = thresholdInk(track);
  const path = (kind: string, trace: typeof top, style: Declarations) =>
    svg`<path class=${kind} d=${long.map(trace).join('')} ${inlineStyle(style)} />`;
  return [
    gradient,
    isFilled ? path(isPiled ? 'area piled' : 'area', surface, { fill: ink }) : nothing,
    isPiled ? nothing : path(isConstant ? 'line constant' : 'line', top, { stroke: ink }),
    hasDots ? drawDots(track, dotted, 3.5, 'dot') : drawDots(track, dotted, 2.5, 'solid'),
  ];
}

/** A line changes colour where it crosses a threshold, by a gradient with hard stops. */
function thresholdInk({ layer: { series }, across, xy, isInverted, scene }: Track) {
  const thresholds = series.thresholds.filter(({ value }) => Number.isFinite(across(value)));
  if (thresholds.length === 0) return {};
  const id = `ink-${scene.series.indexOf(series)}`;
  const [first, last] = [across(thresholds[0]!.value), across(thresholds.at(-1)!.value)];
  const upwards = isInverted ? 1 : -1;
  const [start, end] = [first - upwards, last + upwards];
  const stops = thresholds.map(({ value, color }, index) =>
    [thresholds[index - 1]?.color ?? series.color, color].map(
      (shade) =>
        svg`<stop offset=${(across(value) - start) / (end - start)} stop-color="currentColor" ${paint(shade)} />`,
    ),
  );
  const [x1, y1] = xy(0, start);
  const [x2, y2] = xy(0, end);
  return {
    gradient: svg`<linearGradient id=${id} gradientUnits="userSpaceOnUse"
      x1=${x1} y1=${y1} x2=${x2} y2=${y2}>${stops}</linearGradient>`,
    ink: `url(#${id})`,
  };
}
