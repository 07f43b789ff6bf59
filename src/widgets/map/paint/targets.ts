import { DivIcon, Marker, type LeafletMouseEvent } from 'leaflet';
import type { Job, Spot } from '../modes/mode.js';

/** The least that a finger can be asked to hit, in pixels. */
const SMALLEST_TARGET = 24;

/** An icon that is the element itself, so no text of a dataset ever goes to Leaflet as HTML. */
export function targetIcon(label: string, size: number, lift = 0, element = document.createElement('div')): DivIcon {
  const side = Math.max(size, SMALLEST_TARGET);
  element.classList.add('leaflet-marker-icon', 'target');
  element.role = 'button';
  element.ariaLabel = label;
  element.style.width = element.style.height = `${side}px`;
  element.style.margin = `${-side / 2 - lift}px 0 0 ${-side / 2}px`;
  return Object.assign(new DivIcon(), { createIcon: () => element });
}

/** Makes a feature on a canvas reachable by keyboard and screen reader. The pointer goes through it to the canvas. */
export function spotTarget(job: Job, spot: Spot, label: string, size: number): Marker {
  const marker = new Marker([spot.lat, spot.lon], {
    icon: targetIcon(label, size, spot.lift),
    pane: job.pane,
    bubblingMouseEvents: true,
    autoPanOnFocus: false,
  });
  return marker.on('click', (event: LeafletMouseEvent) => {
    if (event.originalEvent.detail === 0) job.activate(spot);
  });
}
