import { polyline, type LeafletMouseEvent, type Map as LeafletMap, type Polyline } from 'leaflet';
import type { Shape } from '../../../cartography/features.js';
import { xOf } from '../../../cartography/mercator.js';
import { outlineOf } from '../../../cartography/shapes.js';
import { clamp } from '../../../ui/clamp.js';
import type { Spot } from '../modes/mode.js';

/** Names what is under the pointer, and traces its outline. */
export class Hover {
  readonly #map: LeafletMap;
  readonly #label = Object.assign(document.createElement('div'), {
    className: 'hover',
    ariaHidden: 'true',
    hidden: true,
  });
  #traced: { shape: Shape; line: Polyline } | undefined;

  constructor(map: LeafletMap, spotAt: (event: LeafletMouseEvent) => Spot | undefined) {
    this.#map = map;
    map.getContainer().append(this.#label);
    map.on('mousemove', (event) => this.#show(event.originalEvent.buttons ? undefined : spotAt(event), event));
    map.on('mouseout movestart click', () => this.clear());
  }

  clear(): void {
    this.#show(undefined);
  }

  #show(spot: Spot | undefined, event?: LeafletMouseEvent): void {
    const map = this.#map;
    const label = this.#label;
    map.getContainer().classList.toggle('pointing', spot !== undefined);
    this.#trace(spot);
    const lines = [spot?.name, spot?.detail].filter(Boolean);
    label.hidden = lines.length === 0;
    if (!event || label.hidden) return;
    label.replaceChildren(
      ...lines.map((textContent) => Object.assign(document.createElement('div'), { textContent, dir: 'auto' })),
    );
    const { x, y } = map.mouseEventToContainerPoint(event.originalEvent);
    const left = clamp(x - label.offsetWidth / 2, 4, map.getSize().x - label.offsetWidth - 4);
    const above = y - label.offsetHeight - 14;
    label.style.translate = `${Math.round(left)}px ${above < 4 ? y + 24 : above}px`;
  }

  #trace(spot: Spot | undefined): void {
    const shape = spot?.shape;
    if (shape === this.#traced?.shape) return;
    this.#traced?.line.remove();
    this.#traced = undefined;
    if (!shape) return;
    const turns = Math.round(xOf(spot.lon) - (shape.box[0] + shape.box[2]) / 2);
    const rings = outlineOf(shape, turns) as [number, number][][];
    this.#traced = { shape, line: polyline(rings, { className: 'traced', interactive: false }).addTo(this.#map) };
  }
}
