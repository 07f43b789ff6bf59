import { circle, polygon, type Path } from 'leaflet';
import type { Area } from '../../../cartography/area.js';

/** An area as a dashed line that lets clicks through. */
export function areaOutline(area: Area): Path {
  const options = { className: 'area', interactive: false };
  if (area.kind === 'circle') return circle([...area.centre], { ...options, radius: area.metres });
  return polygon(area.corners as [number, number][], options);
}
