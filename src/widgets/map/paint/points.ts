import type { Coloring } from '../../../cartography/coloring.js';
import type { Features } from '../../../cartography/features.js';
import { xOf } from '../../../cartography/mercator.js';
import type { Pace } from '../data/pace.js';
import type { Frame } from './frame.js';
import type { Sprite } from './sprite.js';

/** From here up, a pixel hides whatever is under it. */
const OPAQUE = 252;
const POINTS_BETWEEN_PAUSES = 512;
/** Up to this many pins are stacked from north to south, so that none covers the head of one in front of it. */
const MOST_SORTED = 5000;

/**
 * Stamps a sprite on each point, straight into pixels. The topmost goes first and the rest go under it, so a crowd
 * costs little more than looking at pixels that are already covered.
 */
export async function paintPoints(
  image: ImageData,
  { xs, ys, owners, values }: Features,
  { swatches, pick }: Coloring,
  sprite: Sprite,
  frame: Frame,
  pace: Pace,
): Promise<void> {
  const pixels = new Uint32Array(image.data.buffer);
  const stamps: (Uint32Array | undefined)[] = [];
  const world = frame.scale * frame.density;
  const left = frame.left * frame.density + sprite.anchorX;
  const top = frame.top * frame.density + sprite.anchorY;
  // Each point is drawn once, on the copy of the world that is nearest to this.
  const centre = xOf(frame.lon);
  const isStanding = sprite.anchorY > sprite.anchorX && xs.length <= MOST_SORTED;
  const order = isStanding ? [...xs.keys()].sort((a, b) => ys[a]! - ys[b]!) : undefined;

  for (let rank = xs.length - 1; rank >= 0; rank--) {
    if (rank % POINTS_BETWEEN_PAUSES === 0 && pace.isDue) await pace.pause();
    const point = order ? order[rank]! : rank;
    const y = Math.round(ys[point]! * world - top);
    if (y <= -sprite.height || y >= image.height) continue;
    const x = Math.round((xs[point]! + Math.round(centre - xs[point]!)) * world - left);
    if (x <= -sprite.width || x >= image.width) continue;
    const swatch = pick(values[owners[point]!]!);
    const stamp = (stamps[swatch] ??= sprite.pixelsIn(swatches[swatch]!.color));
    stampUnder(pixels, image.width, stamp, sprite.width, x, y);
  }
}

function stampUnder(
  pixels: Uint32Array,
  width: number,
  stamp: Uint32Array,
  stampWidth: number,
  x: number,
  y: number,
): void {
  const [firstColumn, endColumn] = [Math.max(0, -x), Math.min(stampWidth, width - x)];
  const endRow = Math.min(stamp.length / stampWidth, pixels.length / width - y);
  for (let row = Math.max(0, -y); row < endRow; row++) {
    const from = row * stampWidth;
    const to = (y + row) * width + x;
    for (let column = firstColumn; column < endColumn; column++) {
      const above = pixels[to + column]!;
      if (above >>> 24 >= OPAQUE) continue;
      const below = stamp[from + column]!;
      if (below >>> 24 !== 0) pixels[to + column] = above === 0 ? below : blend(above, below);
    }
  }
}

/** Pixels hold alpha, blue, green and red, from the highest byte down. Red and blue are mixed in one step. */
function blend(above: number, below: number): number {
  const cover = above >>> 24;
  const alpha = cover + ((((below >>> 24) * (255 - cover)) / 255 + 0.5) | 0);
  const share = ((cover << 8) / alpha) | 0;
  const outer = Math.imul(above & 0xff00ff, share) + Math.imul(below & 0xff00ff, 256 - share) + 0x800080;
  const green = (above & 0xff00) * share + (below & 0xff00) * (256 - share) + 0x8000;
  return (alpha << 24) | ((outer >>> 8) & 0xff00ff) | ((green >>> 8) & 0xff00);
}
