import type { LayerStyle, Marker } from '../../../cartography/layer-style.js';
import { pictoPath } from '../picto.js';
import { rgbaOf, withOpacity } from './colors.js';
import { surface } from './surface.js';

/** On a grid 24 wide, with its tip at 12, 31. */
const PIN = 'M12 31C9.5 24.5 1 19.5 1 12a11 11 0 0 1 22 0c0 7.5-8.5 12.5-11 19z';
const PIN_HEIGHT = 31 / 24;

/** A marker as device pixels. */
export interface Sprite {
  readonly width: number;
  readonly height: number;
  /** The pixel that goes on the point. */
  readonly anchorX: number;
  readonly anchorY: number;
  readonly pixelsIn: (color: string) => Uint32Array;
}

/** How far above its point the middle of a marker is, in pixels. */
export function liftOf({ kind, width }: Marker): number {
  return kind === 'pin' ? width * (PIN_HEIGHT - 0.5) : 0;
}

/** Draws the marker once in black and once in white. Every other colour lies between the two. */
export async function spriteOf(style: LayerStyle, density: number): Promise<Sprite> {
  const { marker } = style;
  const picto = new Path2D(await pictoPath(marker.picto));
  const rim = marker.kind === 'dot' ? style.borderSize / 2 + 0.5 : 1.5;
  const anchorX = Math.ceil((marker.width / 2 + rim) * density);
  const anchorY = anchorX + Math.ceil(liftOf(marker) * density);
  const width = anchorX * 2;
  const height = anchorY + (marker.kind === 'pin' ? Math.ceil(rim * density) : anchorX);

  const [dark, light] = ['#000', '#fff'].map((color) => {
    const pen = surface(width, height);
    pen.setTransform(density, 0, 0, density, anchorX, anchorY);
    pen.fillStyle = color;
    pen.lineJoin = 'round';
    drawMarker(pen, style, picto);
    return pen.getImageData(0, 0, width, height).data;
  }) as [ImageDataArray, ImageDataArray];

  const pixelsIn = (color: string) => {
    const rgba = rgbaOf(color);
    const opacity = (style.pointOpacity * rgba[3]) / 255;
    const channels = dark.map((low, at) =>
      at % 4 === 3 ? low * opacity : low + ((light[at]! - low) * rgba[at % 4]!) / 255,
    );
    return new Uint32Array(channels.buffer);
  };
  return { width, height, anchorX, anchorY, pixelsIn };
}

function drawMarker(pen: CanvasRenderingContext2D, style: LayerStyle, picto: Path2D): void {
  const { kind, width } = style.marker;
  if (kind === 'dot') {
    pen.arc(0, 0, width / 2, 0, 2 * Math.PI);
    pen.fill();
    pen.strokeStyle = withOpacity(style.borderColor, style.borderOpacity);
    pen.lineWidth = style.borderSize;
    if (style.borderSize > 0) pen.stroke();
    return;
  }
  // A thin halo keeps neighbours apart, and lifts the marker off any basemap.
  const [grid, x, y, outline] = kind === 'pin' ? [24, 12, 31, new Path2D(PIN)] : [15, 7.5, 7.5, picto];
  pen.scale(width / grid, width / grid);
  pen.translate(-x, -y);
  pen.strokeStyle = '#ffffffe6';
  pen.lineWidth = (2 * grid) / width;
  pen.stroke(outline);
  pen.fill(outline);
  if (kind === 'icon') return;
  pen.transform(0.9, 0, 0, 0.9, 5.25, 5);
  pen.fillStyle = '#fff';
  pen.fill(picto);
}
