import { latLngBounds, svgOverlay, type Layer, type Map as LeafletMap } from 'leaflet';
import { latOf, lonOf, worldPixels } from '../../../cartography/mercator.js';
import { drawnMeridian, wrapBounds } from '../../../cartography/view.js';
import type { Bounds } from '../../../protocol/geometry.js';
import { clamp } from '../../../ui/clamp.js';

/** Pixels painted beyond each edge of the view, so that a short pan shows no blank. */
const MARGIN = 160;

/** A view to be drawn. Its box, margin included, is in pixels from the world's top left corner. */
export interface Frame {
  /** The nearest whole zoom, which is all that the API knows. */
  readonly zoom: number;
  /** How much larger the map is than at that zoom. */
  readonly stretch: number;
  readonly isTopZoom: boolean;
  /** The world's width in pixels. */
  readonly scale: number;
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  /** Device pixels in a pixel. */
  readonly density: number;
  /** Data is drawn on the copy of the world that is nearest to this longitude. */
  readonly lon: number;
  readonly view: Bounds;
  /** The view with its margin. */
  readonly around: Bounds;
}

/** `home` is the longitude on which the map was last framed. */
export function frameOf(map: LeafletMap, home = 0): Frame {
  const [zoom, scale] = [Math.round(map.getZoom()), worldPixels(map.getZoom())];
  const [centre, size] = [map.project(map.getCenter()), map.getSize()];
  const [x, y] = [Math.round(centre.x - size.x / 2), Math.round(centre.y - size.y / 2)];
  const boundsWith = (margin: number) =>
    wrapBounds([
      lonOf((x - margin) / scale),
      y + size.y + margin >= scale ? -90 : latOf((y + size.y + margin) / scale),
      lonOf((x + size.x + margin) / scale),
      y - margin <= 0 ? 90 : latOf((y - margin) / scale),
    ]);
  const top = clamp(y - MARGIN, 0, Math.floor(scale) - 1);
  return {
    zoom,
    scale,
    top,
    left: x - MARGIN,
    width: size.x + 2 * MARGIN,
    height: Math.max(Math.min(y + size.y + MARGIN, Math.floor(scale)) - top, 1),
    stretch: 2 ** (map.getZoom() - zoom),
    isTopZoom: map.getZoom() >= map.getMaxZoom(),
    density: Math.min(devicePixelRatio, 2),
    lon: drawnMeridian(map.getCenter().lng, (size.x / scale) * 360, home),
    view: boundsWith(0),
    around: boundsWith(MARGIN),
  };
}

/** Pins a painted frame to the map, so that it pans and zooms with it until the next is ready. */
export function frameOverlay(
  canvas: HTMLCanvasElement,
  { left, top, width, height, scale }: Frame,
  pane: string,
): Layer {
  const corner = (x: number, y: number): [number, number] => [latOf(y / scale), lonOf(x / scale)];
  // This overlay takes any element.
  const element = canvas as unknown as SVGElement;
  return svgOverlay(element, latLngBounds(corner(left, top), corner(left + width, top + height)), { pane });
}
