import { nothing, svg } from 'lit';
import { showsSpread } from '../config/config.js';
import { steps } from '../data/model.js';
import { layersOf, type Layer } from '../data/stacks.js';
import { figureLabels } from './figure-labels.js';
import { layOut, levelOf, type Layout } from './layout.js';
import { drawMarks } from './marks.js';
import { boxPath, circlePath, paint, pathThrough } from './scene.js';
import type { Drawing, MarkPainter, Scene, Track, XY } from './scene.js';
import { hasWidth, type XScale } from './x-scale.js';

/** In ems. A lone column should not fill the chart. */
const WIDEST_COLUMN = 7;

/** Draws the series that stand on an x axis: columns, bars, lines, areas, points, ranges and boxes. */
export function drawCartesian(scene: Scene, drawSpread?: MarkPainter): Drawing {
  const layers = layersOf(scene.series);
  const layout = layOut(scene, layers);
  const { along, across, xy, x, axes } = layout;
  const tracks = layers.map((layer) => trackOf(layer, layers, layout, scene));
  const lineAt = (fraction: number) => pathThrough(along.map((end) => xy(end, levelOf(layout, fraction))));
  const middleOf = (at: number) => along[0] + x.offsetOf(at);
  const bandOf = (at: number) =>
    boxPath(xy(middleOf(at) - x.band / 2, across[0]), xy(middleOf(at) + x.band / 2, across[1]));
  const spansAt = (at: number) =>
    tracks.flatMap((track) => {
      const span = track.layer.spans.find((other) => other.at === at);
      const level = track.across(span?.to);
      const isInside = (level - across[0]) * (level - across[1]) <= 0;
      return span?.point && isInside ? [{ track, point: span.point, level }] : [];
    });

  const [main] = axes;
  const grid = main?.ticks.map((tick) => lineAt(main.fractionOf(tick))).join('');
  // Marks at the very ends of an axis keep their whole dot; those beyond a stated limit are cut.
  const overhang = Math.sign(across[1] - across[0]) * 4;
  const isCut = (end: 'yRangeMin' | 'yRangeMax') => axes.some(({ settings }) => settings[end] !== undefined);
  const clip = boxPath(
    xy(along[0], across[0] - (isCut('yRangeMin') && tracks.some(isWide) ? 0 : overhang)),
    xy(along[1], across[1] + (isCut('yRangeMax') && tracks.some(isWide) ? 0 : overhang)),
  );
  const paintTrack = (track: Track) => {
    const { type, color, name } = track.layer.series;
    const draw = showsSpread(type) ? drawSpread! : drawMarks;
    return svg`<g class="series" data-name=${name} ${paint(color)}>${draw(track)}</g>`;
  };

  return {
    height: layout.height,
    picture: svg`<clipPath id="plot"><path d=${clip} /></clipPath>
      ${grid === undefined ? nothing : svg`<path class="grid" d=${grid} />`}
      ${[...scene.selected].map((at) => svg`<path class="band" d=${bandOf(at)} />`)}
      <g clip-path="url(#plot)">${[...tracks].sort(byDrawingOrder).map(paintTrack)}</g>
      <path class="baseline" d=${lineAt(main?.base ?? 0)} />
      ${layout.labels}${figureLabels(tracks, layout)}`,
    anchorOf: (at) => {
      const levels = spansAt(at).map(({ level }) => level);
      const mean = levels.reduce((total, level) => total + level / levels.length, 0);
      return xy(middleOf(at), levels.length > 0 ? mean : levelOf(layout, 0.5));
    },
    categoryAt: (pointer) => nearest(xy(...pointer), scene, layout),
    highlight: (at) => [
      tracks.some(isWide) && x.band > 3
        ? svg`<path class="band" d=${bandOf(at)} />`
        : svg`<path class="baseline" d=${pathThrough(across.map((end) => xy(middleOf(at), end)))} />`,
      spansAt(at)
        .filter(({ track }) => !isWide(track))
        .map(
          ({ point, level }) =>
            svg`<path class="dot" d=${circlePath(xy(middleOf(at), level), 5)} ${paint(point.color)} />`,
        ),
    ],
  };
}

const isWide = (track: Track) => hasWidth(track.layer.series.type);

/** By `index`, and then so that areas and columns do not hide lines. */
function byDrawingOrder(a: Track, b: Track): number {
  const indexOf = ({ layer }: Track) => layer.series.plan.config.index ?? 0;
  const depthOf = (track: Track) => (track.layer.series.type.startsWith('area') ? 0 : isWide(track) ? 1 : 2);
  return indexOf(a) - indexOf(b) || depthOf(a) - depthOf(b);
}

function nearest([offset]: XY, { data }: Scene, { along, x }: Layout): number | undefined {
  if (offset < along[0] - 8 || offset > along[1] + 8) return undefined;
  const distanceOf = (at: number) => Math.abs(along[0] + x.offsetOf(at) - offset);
  return data.categories.reduce((best, _, at) => (distanceOf(at) < distanceOf(best) ? at : best), 0);
}

function trackOf(layer: Layer, layers: readonly Layer[], layout: Layout, scene: Scene): Track {
  const { series } = layer;
  const { x, xy, isInverted } = layout;
  const axis = layout.axes.find((other) => other.series.includes(series))!;
  const slotOf = (other: Layer) => other.stack ?? other.series.id;
  const wide = layers.filter((other) => hasWidth(other.series.type));
  const slots = [...new Set(wide.map(slotOf))];
  const band = columnBand(wide, x, scene);
  const room = Math.min((band * (band < 4 ? 1 : 0.76)) / slots.length, scene.em * (isInverted ? 3 : WIDEST_COLUMN));
  const shift = hasWidth(series.type) ? room * (slots.indexOf(slotOf(layer)) - (slots.length - 1) / 2) : 0;
  return {
    layer,
    along: (at) => layout.along[0] + x.offsetOf(at) + shift,
    across: (value) => levelOf(layout, value === undefined ? axis.base : axis.fractionOf(value)),
    thickness: Math.max(slots.length > 1 && room > 6 ? room - 1.5 : room, 1),
    isInverted,
    xy,
    scene,
  };
}

/** The room for each category's columns. Yearly columns keep their width beside a daily line. */
function columnBand(columns: readonly Layer[], x: XScale, { data }: Scene): number {
  if (!data.timescale || columns.some(({ series }) => series.query.x.timescale === data.timescale)) return x.band;
  const places = new Set(columns.flatMap(({ spans }) => spans.map(({ at }) => x.offsetOf(at))));
  return steps([...places].sort((a, b) => a - b))[0] ?? x.band;
}
