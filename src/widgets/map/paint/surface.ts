// The element imports this, so it must not import Leaflet, which throws on a server.

/** A surface in main memory, where the cost of drawing falls when it is drawn and so can be paced. */
export function surface(width: number, height: number): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement('canvas'), {
    width: Math.ceil(width),
    height: Math.ceil(height),
  });
  return canvas.getContext('2d', { willReadFrequently: true })!;
}
