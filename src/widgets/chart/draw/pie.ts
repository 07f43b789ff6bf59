import { arc, pie, pointRadial, type PieArcDatum } from 'd3-shape';
import { svg } from 'lit';
import { clamp } from '../../../ui/clamp.js';
import { label, labelLength, largest, mark, pathThrough, shorten, type Drawing, type Scene, type XY } from './scene.js';
import { figureOf, sharesOf, type Share } from './shares.js';

type Slice = PieArcDatum<Share>;

/** In ems, from the pie to its labels. */
const LEADER = 1.5;

/** In a crowded pie, smaller slices are left to the legend and the tooltip. */
const SMALLEST_NAMED = 0.02;

/** In ems. A label any further from its slice would have its leader cross the pie. */
const FURTHEST_SHIFT = 2.7;

const middleOf = ({ startAngle, endAngle }: Slice) => (startAngle + endAngle) / 2;

export function drawPie(scene: Scene): Drawing {
  const { width, height, em, measure } = scene;
  const { innersize = '0', labelsposition } = scene.series[0]!.plan.config;
  const slices = pie<Share>()
    .value(({ value }) => value)
    .sort(null)(sharesOf(scene));
  const isInside = labelsposition === 'inside';
  const widest = largest(slices.flatMap(({ data }) => [measure(data.name), measure(figureOf(data, scene))]));
  const margin = isInside ? 0 : Math.min(widest + em * (LEADER + 0.5), width * 0.28);
  const radius = Math.max(Math.min(width / 2 - margin, height / 2 - (isInside ? 0 : em * 2)) - 2, 8);
  const hole = innersize.endsWith('%') ? (parseFloat(innersize) / 100) * radius : parseFloat(innersize) / 2;
  const shape = arc<Slice>()
    .innerRadius(clamp(hole || 0, 0, radius * 0.85))
    .outerRadius(radius);
  const sliceAt = (at: number) => slices.find(({ data }) => data.point.at === at);
  const centred = (content: unknown) => svg`<g transform="translate(${width / 2},${height / 2})">${content}</g>`;
  const heartOf = (slice: Slice): XY =>
    hole > 0 ? shape.centroid(slice) : pointRadial(middleOf(slice), radius * 0.62);

  const insideLabel = (slice: Slice) => {
    const [x, y] = heartOf(slice);
    const room = Math.min(
      (slice.endAngle - slice.startAngle) * Math.hypot(x, y),
      hole > 0 ? radius - hole : radius * 0.72,
    );
    const options = { kind: 'inside', on: slice.data.point.color } as const;
    if (room < em * 3) return undefined;
    return [
      label(shorten(slice.data.name, room - 4, scene, labelLength(scene)), [x, y - em * 0.6], options),
      label(figureOf(slice.data, scene), [x, y + em * 0.6], options),
    ];
  };
  return {
    picture: centred([
      slices.map((slice) =>
        mark(shape(slice), slice.data.point, scene, slice.data.fraction > 0.025 ? 'tile' : 'solid'),
      ),
      isInside ? slices.map(insideLabel) : [1, -1].map((side) => sideLabels(slices, side, radius, scene)),
    ]),
    anchorOf: (at) => {
      const [x, y] = sliceAt(at) ? heartOf(sliceAt(at)!) : [0, 0];
      return [width / 2 + x, height / 2 + y];
    },
    highlight: (at) => sliceAt(at) && centred(svg`<path class="outline" d=${shape(sliceAt(at)!)} />`),
  };
}

/** Labels down one side, pushed apart. Where they cannot all fit, the largest slices have them. */
function sideLabels(slices: readonly Slice[], side: number, radius: number, scene: Scene) {
  const { width, height, em, measure } = scene;
  const room = width / 2 - radius - em * (LEADER + 0.3);
  const own = slices.filter((slice) => (middleOf(slice) <= Math.PI ? 1 : -1) === side);
  const nameOf = ({ data }: Slice) => shorten(data.name, room, scene, labelLength(scene));
  const isOneLine = own.every((slice) => measure(`${nameOf(slice)} ${figureOf(slice.data, scene)}`) + em / 2 <= room);
  const pitch = em * (isOneLine ? 1.4 : 2.6);
  const named = own
    .filter(({ data }) => own.length <= 3 || data.fraction >= SMALLEST_NAMED)
    .sort((a, b) => b.value - a.value);
  const wantedLevel = (slice: Slice) => pointRadial(middleOf(slice), radius + em)[1];
  const levelsOf = (some: readonly Slice[]) => spread(some.map(wantedLevel), pitch, height / 2 - pitch / 2);
  let kept: Slice[] = [];
  for (const slice of named) {
    const tried = [...kept, slice].sort((a, b) => side * (a.startAngle - b.startAngle));
    const isNear = (level: number, index: number) =>
      Math.abs(level - wantedLevel(tried[index]!)) <= em * FURTHEST_SHIFT;
    if (levelsOf(tried).every(isNear)) kept = tried;
  }
  const levels = levelsOf(kept);

  const anchor = side > 0 ? 'start' : 'end';
  return kept.map((slice, index) => {
    const y = levels[index]!;
    const elbow = pointRadial(middleOf(slice), radius + em * 0.6);
    const clear = Math.sqrt(Math.max((radius + em * 0.6) ** 2 - Math.max(Math.abs(y) - pitch / 2, 0) ** 2, 0));
    const x = side * (Math.max(clear, Math.abs(elbow[0])) + em * (LEADER - 0.6));
    const [name, figure] = [nameOf(slice), figureOf(slice.data, scene)];
    const [nameShift, figureShift] = side > 0 ? [0, measure(name) + em / 2] : [-measure(figure) - em / 2, 0];
    const leader = pathThrough([pointRadial(middleOf(slice), radius + 1), elbow, [x - side * 4, y]]);
    return [
      svg`<path class="leader" d=${leader} />`,
      label(name, isOneLine ? [x + nameShift, y] : [x, y - em * 0.58], { anchor, kind: 'name' }),
      label(figure, isOneLine ? [x + figureShift, y] : [x, y + em * 0.58], { anchor }),
    ];
  });
}

/** Moves rising levels until they are a pitch apart, and no further than `reach` from the middle. */
function spread(wanted: readonly number[], pitch: number, reach: number): number[] {
  const levels = [...wanted];
  for (const index of levels.keys()) {
    levels[index] = Math.max(levels[index]!, (levels[index - 1] ?? -reach - pitch) + pitch);
  }
  for (const index of [...levels.keys()].reverse()) {
    levels[index] = Math.min(levels[index]!, (levels[index + 1] ?? reach + pitch) - pitch);
  }
  return levels;
}
