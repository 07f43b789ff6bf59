import { arc, pointRadial } from 'd3-shape';
import { svg } from 'lit';
import { clamp } from '../../../ui/clamp.js';
import { shortFigure } from '../data/figures.js';
import { valueOf } from '../data/model.js';
import { layersOf, type Layer, type Span } from '../data/stacks.js';
import { axisGroups, valueAxes } from '../data/value-axes.js';
import { circlePath, label, labelLength, largest, mark, paint, pathThrough, shorten } from './scene.js';
import type { Drawing, Scene, XY } from './scene.js';

const TURN = 2 * Math.PI;
const MOST_LABELS = 24;

/** Categories round a circle, with values from the centre outwards: wedges for `polar`, an outline for `spiderweb`. */
export function drawRadial(scene: Scene): Drawing {
  const { data, series, wording, width, height, em, measure } = scene;
  const layers = layersOf(series);
  const axes = valueAxes(axisGroups(data.config, series, wording), layers, 4, wording.locale);
  const names = data.categories.map((category) => shorten(category.label, width * 0.2, scene, labelLength(scene)));
  const radius = Math.max(Math.min(width / 2 - largest(names.map(measure)) - em, height / 2 - em * 1.8), 8);
  const sector = TURN / names.length;
  const place = (at: number, distance: number): XY => pointRadial(at * sector, distance);
  const centred = (content: unknown) => svg`<g transform="translate(${width / 2},${height / 2})">${content}</g>`;
  const wedge = (from: number, to: number, innerRadius: number, outerRadius: number) =>
    arc()({ startAngle: from * sector, endAngle: to * sector, innerRadius, outerRadius });
  const isWeb = names.length > 2 && series.every(({ type }) => type === 'spiderweb');
  const ring = (distance: number) =>
    isWeb ? `${pathThrough(names.map((_, at) => place(at, distance)))}Z` : circlePath([0, 0], distance);
  const slotOf = (layer: Layer) => layer.stack ?? layer.series.id;
  const slots = [...new Set(layers.filter((layer) => layer.series.type === 'polar').map(slotOf))];

  function drawLayer(layer: Layer) {
    const axis = axes.find((other) => other.series.includes(layer.series))!;
    const reach = (value?: number) =>
      radius * clamp((value === undefined ? axis.base : axis.fractionOf(value)) || 0, 0, 1);
    const spans = layer.spans.filter(({ point }) => point);
    const isPolar = layer.series.type === 'polar';
    const edge = (side: number) => (0.9 * (slots.indexOf(slotOf(layer)) + side)) / slots.length - 0.45;
    const shapeOf = ({ at, from, to, point }: Span) =>
      isPolar
        ? mark(wedge(at + edge(0), at + edge(1), reach(from), reach(to)), point!, scene)
        : mark(circlePath(place(at, reach(to)), 3.5), point!, scene, 'dot');
    const figureOf = ({ at, to, point }: Span) =>
      label(shortFigure(valueOf(point!), layer.series, wording.locale), place(at, Math.max(reach(to) - em * 1.2, em)), {
        kind: 'figure',
      });
    return svg`<g class="series" data-name=${layer.series.name} ${paint(layer.series.color)}>
      ${isPolar ? undefined : drawOutline(spans, names.length, ({ at, to }) => place(at, reach(to)))}
      ${spans.map(shapeOf)}${layer.series.plan.config.displayValues ? spans.map(figureOf) : undefined}</g>`;
  }

  const stride = Math.ceil(names.length / Math.min(MOST_LABELS, radius / em + 4));
  const named = [...names.keys()].filter((at) => at % stride === 0 && (stride === 1 || at + stride <= names.length));
  const nameLabel = (at: number) => {
    const [x, y] = place(at, radius + em * 0.9);
    return label(names[at]!, [x, y], { kind: 'name', anchor: Math.abs(x) < em ? 'middle' : x > 0 ? 'start' : 'end' });
  };
  const rings = axes[0]?.ticks.map((tick) => ring(radius * axes[0]!.fractionOf(tick))) ?? [];
  const spokes = named.map((at) => pathThrough([[0, 0], place(at, radius)]));
  // Each axis is numbered along a direction of its own, between two categories.
  const tickLabels = axes.map(({ ticks, fractionOf, format }, index) => {
    const between = Math.floor((names.length * index) / axes.length) - 0.5;
    const scale = isWeb ? Math.cos(sector / 2) : 1;
    return ticks
      .slice(1)
      .map((tick) => label(format(tick), place(between, radius * scale * fractionOf(tick)), { kind: 'scale' }));
  });

  return {
    picture: centred([
      svg`<path class="grid" d=${[...rings, ...spokes].join('')} />`,
      layers.map(drawLayer),
      named.map(nameLabel),
      tickLabels,
    ]),
    anchorOf: (at) => [width / 2 + place(at, radius * 0.7)[0], height / 2 + place(at, radius * 0.7)[1]],
    categoryAt: ([x, y]) => {
      const [right, up] = [x - width / 2, height / 2 - y];
      const at = Math.round((Math.atan2(right, up) + TURN) / sector) % names.length;
      return Math.hypot(right, up) <= radius + em * 2 ? at : undefined;
    },
    highlight: (at) => centred(svg`<path class="band" d=${wedge(at - 0.5, at + 0.5, 0, radius)} />`),
  };
}

/** Closed and filled only if every category has a value. */
function drawOutline(spans: readonly Span[], count: number, placeOf: (span: Span) => XY) {
  const byCategory = new Map(spans.map((span) => [span.at, span]));
  const sides = spans.flatMap((span) => {
    const next = byCategory.get((span.at + 1) % count);
    return next ? pathThrough([placeOf(span), placeOf(next)]) : [];
  });
  const surface = spans.length === count ? `${pathThrough(spans.map(placeOf))}Z` : '';
  return svg`<path class="area" d=${surface} /><path class="line" d=${sides.join('')} />`;
}
