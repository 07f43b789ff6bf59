import { GridLayer, type Coords, type DoneCallback } from 'leaflet';
import { detailZoom, extent, sheets } from 'virtual:map/outline';
import { clamp } from '../../../ui/clamp.js';

const TILE = 256;
/** From this zoom, the finer sheets are used. */
const FINE_ZOOM = 5;
/** Between these zooms the coast, which is only good to a few kilometres, fades out rather than mislead. */
const [LAST_SURE_ZOOM, BLANK_ZOOM] = [8, 12];

const LIGHT = { sea: '#dde6ec', land: '#fafaf8', border: '#c4ccd3' };
const DARK = { sea: '#11161d', land: '#262d37', border: '#444e5c' };

const paths = new Map<string, Promise<Path2D>>();

/** Rings are separated by spaces. Each is a run of steps, five bits to a character. */
function decode(text: string): Path2D {
  const path = new Path2D();
  for (const ring of text.split(' ')) {
    const position = [0, 0] as [number, number];
    for (let at = 0, count = 0, bits = 0, shift = 0; at < ring.length; at++) {
      const code = ring.charCodeAt(at) - 63;
      bits |= (code & 31) << shift;
      shift += 5;
      if (code >= 32) continue;
      position[count++ % 2]! += bits & 1 ? ~(bits >> 1) : bits >> 1;
      bits = shift = 0;
      if (count % 2 === 0) path[count === 2 ? 'moveTo' : 'lineTo'](...position);
    }
    path.closePath();
  }
  return path;
}

function sheetNamed(name: string): Promise<Path2D> {
  const load = async () => decode((await sheets[name]?.())?.default ?? '');
  if (!paths.has(name)) paths.set(name, load());
  return paths.get(name)!;
}

/** The built-in basemap: land and borders from Natural Earth, drawn tile by tile. */
export class Outline extends GridLayer {
  readonly #colors: typeof LIGHT;

  constructor(isDark: boolean) {
    super({ zIndex: 1, className: 'outline' });
    this.#colors = isDark ? DARK : LIGHT;
  }

  protected override createTile(coords: Coords, done: DoneCallback): HTMLElement {
    const side = Math.round(TILE * Math.min(devicePixelRatio, 2));
    const canvas = Object.assign(document.createElement('canvas'), { width: side, height: side });
    this.#paint(canvas, coords).then(
      () => done(undefined, canvas),
      (error: unknown) => done(error as Error, canvas),
    );
    return canvas;
  }

  async #paint(canvas: HTMLCanvasElement, { x, y, z }: Coords): Promise<void> {
    const isFine = z >= FINE_ZOOM;
    const across = 2 ** (isFine ? z - detailZoom : z);
    const name = isFine ? `${Math.floor(x / across)}_${Math.floor(y / across)}` : 'world';
    const path = await (z < BLANK_ZOOM ? sheetNamed(name) : undefined);
    const pen = canvas.getContext('2d')!;
    const { sea, land, border } = this.#colors;
    const cover = (color: string) => {
      pen.fillStyle = color;
      pen.fillRect(0, 0, canvas.width, canvas.height);
    };
    cover(sea);
    if (path) {
      const zoom = (across * canvas.width) / extent;
      pen.setTransform(zoom, 0, 0, zoom, -(x % across) * canvas.width, -(y % across) * canvas.height);
      Object.assign(pen, {
        fillStyle: land,
        strokeStyle: border,
        lineJoin: 'round',
        lineWidth: (0.7 * extent) / across / TILE,
      });
      pen.fill(path);
      pen.stroke(path);
      pen.resetTransform();
    }
    pen.globalAlpha = clamp((z - LAST_SURE_ZOOM) / (BLANK_ZOOM - LAST_SURE_ZOOM), 0, 1);
    cover(land);
  }
}
