import type { Caption } from '../../../cartography/caption.js';
import { captionEntries, captionHeadings, formatRounded } from '../caption-text.js';
import type { MapLayer } from '../map-layer.js';
import type { MapText } from '../messages.js';
import { surface } from '../paint/surface.js';
import { drawView, fill } from './snapshot-view.js';
import type { Stage } from './stage.js';

const MARGIN = 12;
const LINE = 20;
const COLUMN = 220;
const [INK, MUTED] = ['#1b2430', '#566273'];

interface CaptionLine {
  readonly label: string;
  readonly colors?: readonly string[];
  readonly isHeading?: boolean;
}

/** The map as one picture: its title, the view, every caption and the credits. */
export async function snapshot(stage: Stage, density: number): Promise<HTMLCanvasElement> {
  const { map, text, host, basemap, settings } = stage;
  const { title, layers } = host.model;
  const { x: width, y: height } = map.getSize();
  const captioned = layers.filter(({ layer, outcome }) => settings.displayLegend && layer.caption && outcome?.count);
  const captions = captioned.map((layer) => captionLines(layer, layer.outcome!.caption, text));
  const columns = Math.max(1, Math.floor((width - MARGIN) / COLUMN));
  const top = title ? LINE + 2 * MARGIN : 0;
  const rowTops = [top + height + MARGIN];
  for (let first = 0; first < captions.length; first += columns) {
    rowTops.push(
      rowTops.at(-1)! + MARGIN + LINE * Math.max(...captions.slice(first, first + columns).map(({ length }) => length)),
    );
  }

  const pen = surface(width * density, (rowTops.at(-1)! + LINE + MARGIN / 2) * density);
  const { fontFamily } = getComputedStyle(host.element);
  const write = (label: string, x: number, y: number, room: number, font: string, color = INK) => {
    Object.assign(pen, { font: `${font} ${fontFamily}`, fillStyle: color, textBaseline: 'middle' });
    pen.fillText(label, x, y + LINE / 2, room);
  };
  pen.scale(density, density);
  fill(pen, '#fff', 0, 0, width, pen.canvas.height);
  if (title) write(title, MARGIN, MARGIN, width - 2 * MARGIN, '700 18px');
  await drawView(pen, map.getContainer(), top);

  captions.forEach((lines, index) => {
    const x = MARGIN + (index % columns) * COLUMN;
    lines.forEach(({ label, colors = [], isHeading }, line) => {
      const y = rowTops[Math.floor(index / columns)]! + line * LINE;
      colors.forEach((color, at) => fill(pen, color, x + at * 14, y + 3, 14, 14));
      const indent = colors.length > 0 ? colors.length * 14 + 6 : 0;
      write(label, x + indent, y, COLUMN - MARGIN - indent, isHeading ? '650 13px' : '13px');
    });
  });
  const publishers = layers
    .filter(({ outcome }) => outcome)
    .flatMap(({ contexts }) => contexts.map(({ dataset }) => dataset?.metas.publisher));
  const source = [...new Set(publishers)].filter(Boolean).join(', ');
  const credits = [
    source && text.say('caption.source', { source }),
    ...basemap.credits.map(({ attribution }) => attribution),
  ];
  write(credits.filter(Boolean).join(' · '), MARGIN, rowTops.at(-1)!, width - 2 * MARGIN, '11px', MUTED);
  return pen.canvas;
}

function captionLines(layer: MapLayer, caption: Caption, text: MapText): CaptionLine[] {
  const { title, measure } = captionHeadings(layer, text);
  const headings = [{ label: title, isHeading: true }, ...(measure ? [{ label: measure }] : [])];
  if (caption.kind === 'swatches') {
    const { pointOpacity, shapeOpacity } = layer.style;
    const share = 100 * (caption.symbol === 'point' ? pointOpacity : shapeOpacity);
    const fade = (color: string) => `color-mix(in srgb, ${color} ${share}%, #fff)`;
    return [
      ...headings,
      ...captionEntries(caption, layer, text).map(({ label, colors }) => ({ label, colors: colors.map(fade) })),
    ];
  }
  const [from = '', to = ''] = caption.range
    ? [caption.range.min, caption.range.max].map((end) => formatRounded(end, text))
    : [];
  if (caption.kind === 'heat') {
    const label = text.say('caption.between', { from: text.say('caption.low'), to: text.say('caption.high') });
    return [...headings, { label, colors: caption.stops.map(([, color]) => color) }];
  }
  const missing = caption.missingColor ? [{ label: text.say('caption.missing'), colors: [caption.missingColor] }] : [];
  return [
    ...headings,
    { label: from === to ? from : text.say('caption.between', { from, to }), colors: [caption.color] },
    ...missing,
  ];
}
