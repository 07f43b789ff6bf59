import { circleMarker, layerGroup, type LatLng, type LeafletMouseEvent } from 'leaflet';
import { css } from 'lit';
import type { Area } from '../../../cartography/area.js';
import type { LatLon } from '../../../protocol/geometry.js';
import { adoptStyles } from '../adopt-styles.js';
import { areaHandles, metresBetween, rectangle } from './area-handles.js';
import { areaOutline } from './area-outline.js';
import type { Stage } from './stage.js';

export type Tool = 'polygon' | 'rectangle' | 'circle' | 'edit';

/** A click within this many pixels of a corner is a click on it. */
const SNAP = 10;

const styles = css`
  .leaflet-container.drawing {
    cursor: crosshair;
  }

  .drawing .target:not(.handle) {
    pointer-events: none;
  }

  /* Where the space bar puts a corner. */
  .drawing:focus-visible::after {
    position: absolute;
    z-index: 500;
    inset: calc(50% - 10px) calc(50% - 10px);
    background:
      linear-gradient(var(--_ink) 0 0) center / 2px 100% no-repeat,
      linear-gradient(var(--_ink) 0 0) center / 100% 2px no-repeat;
    content: '';
    pointer-events: none;
  }

  .corner {
    fill: #fff;
    fill-opacity: 1;
    stroke: var(--_ink);
    stroke-width: 2;
  }

  .handle {
    cursor: move;
    touch-action: none;
  }

  .handle::before {
    inline-size: 14px;
    block-size: 14px;
    border: 2px solid var(--_ink);
    border-radius: 50%;
    background: var(--_surface);
    content: '';
  }
`;

/** Draws or reshapes the area that filters the layers, by pointer, finger or keyboard. */
export class AreaEditor {
  readonly stage: Stage;
  tool: Tool | undefined;
  readonly #sketch = layerGroup();
  readonly #handles = layerGroup();
  #places: LatLon[] = [];
  #edited: Area | undefined;

  constructor(stage: Stage) {
    this.stage = stage;
    const { map, signal } = stage;
    adoptStyles(map.getContainer(), styles);
    map.addLayer(this.#sketch).addLayer(this.#handles);
    map.on('click', ({ latlng }: LeafletMouseEvent) => this.#place(latlng));
    map.on('mousemove', ({ latlng }: LeafletMouseEvent) => this.#preview(latlng));
    map.on('move', () => this.#preview(map.getCenter()));
    stage.host.element.addEventListener('keydown', (event) => this.#handleKey(event), { signal });
    signal.addEventListener('abort', () => this.#setTool(undefined));
  }

  get canFinish(): boolean {
    return this.tool === 'edit' || this.#places.length >= 3;
  }

  take(tool: Tool): void {
    const { map, area, text } = this.stage;
    this.#setTool(tool);
    map.closePopup();
    if (tool !== 'edit' || !area) {
      map.getContainer().focus();
      return;
    }
    const show = (edited: Area) => this.#sketch.clearLayers().addLayer(areaOutline((this.#edited = edited)));
    const handles = areaHandles(map, area, text, show);
    show(area);
    for (const handle of handles) this.#handles.addLayer(handle);
    handles[0]?.getElement()?.focus();
  }

  finish(): void {
    this.#commit(this.#places.length >= 3 ? { kind: 'polygon', corners: this.#places } : this.#edited);
  }

  cancel(): void {
    if (this.tool) this.#commit(undefined);
  }

  #commit(area: Area | undefined): void {
    const { stage } = this;
    this.#setTool(undefined);
    if (area) stage.withoutRefit(() => stage.host.model.setArea(area));
    stage.map.getContainer().focus();
  }

  #setTool(tool: Tool | undefined): void {
    this.tool = tool;
    this.#places = [];
    this.#edited = undefined;
    this.#sketch.clearLayers();
    this.#handles.clearLayers();
    this.stage.isDrawing = tool !== undefined;
    this.stage.map.getContainer().classList.toggle('drawing', this.#isPlacing);
    this.stage.changed();
  }

  get #isPlacing(): boolean {
    return this.tool !== undefined && this.tool !== 'edit';
  }

  #place(place: LatLng): void {
    if (!this.#isPlacing) return;
    const { map } = this.stage;
    const isAt = (other: LatLon | undefined) => other && map.project([...other]).distanceTo(map.project(place)) < SNAP;
    if (isAt(this.#places[0]) || isAt(this.#places.at(-1))) {
      if (this.canFinish) this.finish();
    } else if (this.tool !== 'polygon' && this.#places.length > 0) this.#commit(this.#areaTo(place));
    else {
      this.#places.push([place.lat, place.lng]);
      this.#preview(place);
      this.stage.changed();
    }
  }

  #areaTo({ lat, lng }: LatLng): Area {
    const first = this.#places[0]!;
    const last = [lat, lng] as const;
    if (this.tool === 'circle') return { kind: 'circle', centre: first, metres: metresBetween(first, last) };
    return this.tool === 'rectangle' ? rectangle(first, last) : { kind: 'polygon', corners: [...this.#places, last] };
  }

  #preview(cursor: LatLng): void {
    if (this.#places.length === 0) return;
    this.#sketch.clearLayers().addLayer(areaOutline(this.#areaTo(cursor)));
    for (const place of this.#places) {
      this.#sketch.addLayer(circleMarker([...place], { className: 'corner', radius: 5, interactive: false }));
    }
  }

  #handleKey(event: KeyboardEvent): void {
    const { map } = this.stage;
    const isOnMap = (event.composedPath()[0] as Element).matches('.leaflet-container, .handle');
    if (!this.tool) return;
    if (event.key === 'Escape') this.cancel();
    else if (isOnMap && event.key === 'Enter' && this.canFinish) this.finish();
    else if (isOnMap && (event.key === 'Enter' || event.key === ' ')) this.#place(map.getCenter());
    else return;
    event.preventDefault();
  }
}
