import type { Coloring } from '../../../cartography/coloring.js';
import type { Features, Shape } from '../../../cartography/features.js';
import type { LayerStyle } from '../../../cartography/layer-style.js';
import { xOf } from '../../../cartography/mercator.js';
import { BORDER_PATTERNS } from '../../../cartography/settings.js';
import type { Pace } from '../data/pace.js';
import { withOpacity } from './colors.js';
import type { Frame } from './frame.js';

/** A shape smaller than this many pixels is drawn as a speck of that size, so that it can be seen. */
const SPECK = 2;
/** The border of a shape smaller than this many pixels thins with it, or small shapes would be all border. */
const FULL_BORDER = 24;
/** A shape that passes the seam of the world by less than this share of it is not drawn on the other side too. */
const SEAM = 1e-4;
/** Corners traced between two looks at the clock. */
const BATCH = 4000;

/** Paints areas, then lines over them. */
export async function paintShapes(
  pen: CanvasRenderingContext2D,
  { shapes, values }: Features,
  { swatches, pick }: Coloring,
  style: LayerStyle,
  frame: Frame,
  pace: Pace,
): Promise<void> {
  const { scale, left, top, height, density } = frame;
  const inks: (string | undefined)[] = [];
  let traced = 0;
  pen.scale(density, density);
  pen.lineJoin = pen.lineCap = 'round';

  for (const isArea of [true, false]) {
    pen.strokeStyle = withOpacity(style.borderColor, style.borderOpacity);
    pen.setLineDash(isArea ? BORDER_PATTERNS[style.borderPattern] : []);
    const isStroked = isArea ? style.borderSize * style.borderOpacity > 0 : style.lineWidth > 0;

    for (const shape of shapes) {
      const [west, north, east, south] = shape.box;
      if (shape.isArea !== isArea || south * scale < top || north * scale > top + height) continue;
      for (const turn of turnsOf(shape, frame)) {
        const swatch = pick(values[shape.owner]!);
        const ink = (inks[swatch] ??= withOpacity(swatches[swatch]!.color, style.shapeOpacity));
        pen.fillStyle = ink;
        traced += 20;
        const size = Math.max(east - west, south - north) * scale;
        if (size < SPECK) {
          const [x, y] = [(west + turn) * scale - left - SPECK / 2, north * scale - top - SPECK / 2];
          // Specks that piled up would be darker than their swatch in the caption.
          pen.clearRect(x, y, SPECK, SPECK);
          pen.fillRect(x, y, SPECK, SPECK);
          continue;
        }
        pen.lineWidth = isArea ? style.borderSize * Math.min(size / FULL_BORDER, 1) : style.lineWidth;
        traced += trace(pen, shape, frame, left - turn * scale);
        if (isArea) pen.fill('evenodd');
        else pen.strokeStyle = ink;
        if (isStroked) pen.stroke();
      }
      if (traced < BATCH) continue;
      traced = 0;
      // A canvas puts off drawing until it is read, and would then do it all in one long task.
      pen.getImageData(0, 0, 1, 1);
      if (pace.isDue) await pace.pause();
    }
  }
  pen.resetTransform();
}

/** The copies of the world on which a shape is drawn: wherever a point inside it could be. */
function turnsOf({ box: [west, , east] }: Shape, { left, width, scale, lon }: Frame): number[] {
  const middle = xOf(lon);
  const nearest = Math.round(middle - (west + east) / 2);
  const isInFrame = (turn: number) => (east + turn) * scale >= left && (west + turn) * scale <= left + width;
  const reachesSeam = (turn: number) => east + turn > middle - 0.5 + SEAM && west + turn < middle + 0.5 - SEAM;
  return [nearest - 1, nearest, nearest + 1].filter(
    (turn) => isInFrame(turn) && (turn === nearest || reachesSeam(turn)),
  );
}

/** Makes a shape the pen's path, without the corners that cannot show. Gives how many it kept. */
function trace(pen: CanvasRenderingContext2D, { rings, isArea }: Shape, frame: Frame, left: number): number {
  const { scale, top, width, height } = frame;
  const sidesBeyond = (x: number, y: number) =>
    (x < -9 ? 1 : x > width + 9 ? 2 : 0) | (y < -9 ? 4 : y > height + 9 ? 8 : 0);
  let kept = 0;
  pen.beginPath();
  for (const ring of rings) {
    let lastX = ring[0]! * scale - left;
    let lastY = ring[1]! * scale - top;
    pen.moveTo(lastX, lastY);
    for (let at = 2; at < ring.length; at += 2) {
      const x = ring[at]! * scale - left;
      const y = ring[at + 1]! * scale - top;
      if (at + 2 < ring.length) {
        if (Math.abs(x - lastX) + Math.abs(y - lastY) < 0.7) continue;
        const beyond = sidesBeyond(x, y) & sidesBeyond(lastX, lastY);
        if (beyond && beyond & sidesBeyond(ring[at + 2]! * scale - left, ring[at + 3]! * scale - top)) continue;
      }
      pen.lineTo((lastX = x), (lastY = y));
      kept++;
    }
    if (isArea) pen.closePath();
  }
  return kept;
}
