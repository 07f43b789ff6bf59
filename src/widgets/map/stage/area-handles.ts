import { LatLng, Marker, type Map as LeafletMap } from 'leaflet';
import type { Area } from '../../../cartography/area.js';
import type { LatLon } from '../../../protocol/geometry.js';
import type { MapText } from '../messages.js';
import { targetIcon } from '../paint/targets.js';
import { ARROWS } from './roving-focus.js';

const METRES_PER_DEGREE = 111_195;
const KEY_STEP = 10;

export const metresBetween = (from: LatLon, to: LatLon): number => new LatLng(...from).distanceTo([...to]);

export function rectangle([south, west]: LatLon, [north, east]: LatLon): Area {
  const corners: LatLon[] = [
    [south, west],
    [south, east],
    [north, east],
    [north, west],
  ];
  return { kind: 'polygon', corners };
}

/** A polygon's corners, or a circle's centre and the point of its edge that is nearest the equator. */
function placesOf(area: Area): readonly LatLon[] {
  if (area.kind === 'polygon') return area.corners;
  const [lat, lon] = area.centre;
  return [area.centre, [lat - ((lat < 0 ? -1 : 1) * area.metres) / METRES_PER_DEGREE, lon]];
}

function isRectangle(corners: readonly LatLon[]): boolean {
  const sharesAxis = ([lat, lon]: LatLon, index: number) =>
    corners.at(index - 1)![index % 2 ? 0 : 1] === (index % 2 ? lat : lon);
  return corners.length === 4 && corners.every(sharesAxis);
}

/** The area once one handle has moved. A rectangle stays one. */
function reshaped(area: Area, handle: number, [lat, lon]: LatLon): Area {
  if (area.kind === 'circle') {
    return handle === 0 ? { ...area, centre: [lat, lon] } : { ...area, metres: metresBetween(area.centre, [lat, lon]) };
  }
  const keepsSquare = isRectangle(area.corners);
  const corners = area.corners.map((corner, index): LatLon => {
    const sharesLat = index === handle || (keepsSquare && index === (handle ^ 1));
    const sharesLon = index === handle || (keepsSquare && index === 3 - handle);
    return [sharesLat ? lat : corner[0], sharesLon ? lon : corner[1]];
  });
  return { kind: 'polygon', corners };
}

/** Handles that reshape an area by dragging or by the arrow keys. They must be added to the map. */
export function areaHandles(map: LeafletMap, start: Area, text: MapText, onChange: (area: Area) => void): Marker[] {
  let area = start;
  const handles = placesOf(area).map((place, index) => {
    const label =
      area.kind === 'circle'
        ? text.say(index ? 'draw.edge' : 'draw.centre')
        : text.say('draw.corner', { number: index + 1 });
    const element = Object.assign(document.createElement('div'), { className: 'handle' });
    const handle = new Marker([...place], { icon: targetIcon(label, 0, 0, element), draggable: true });
    const follow = () => {
      const { lat, lng } = handle.getLatLng();
      area = reshaped(area, index, [lat, lng]);
      placesOf(area).forEach((other, at) => at !== index && handles[at]!.setLatLng([...other]));
      onChange(area);
    };
    element.addEventListener('keydown', (event) => {
      const [right, down] = ARROWS[event.key] ?? [];
      if (right === undefined || down === undefined) return;
      event.preventDefault();
      handle.setLatLng(map.unproject(map.project(handle.getLatLng()).add([right * KEY_STEP, down * KEY_STEP])));
      follow();
    });
    return handle.on('drag', follow);
  });
  return handles;
}
