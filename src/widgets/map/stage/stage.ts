import { circleMarker, control, latLngBounds, Map as LeafletMap, type Layer, type LeafletMouseEvent } from 'leaflet';
import { areaOf, type Area } from '../../../cartography/area.js';
import type { MapSettings } from '../../../cartography/document.js';
import { formatLocation, nearestCopy, parseLocation, wrapLongitude, type View } from '../../../cartography/view.js';
import type { Bounds } from '../../../protocol/geometry.js';
import { chooseBasemap } from '../basemaps.js';
import type { MapLayer } from '../map-layer.js';
import type { MapModel } from '../map-model.js';
import type { MapKey, MapText } from '../messages.js';
import type { Spot } from '../modes/mode.js';
import { frameOf } from '../paint/frame.js';
import { areaOutline } from './area-outline.js';
import { BasemapView } from './basemap-view.js';
import { boundsOf, fitBounds } from './framing.js';
import { shareGestures, type Hint } from './gestures.js';
import { LayerView, type LayerHost } from './layer-view.js';
import { Hover } from './hover.js';

const DEFAULT_MAX_ZOOM = 19;
const WHOLE_WORLD: Bounds = [-170, -55, 170, 72];
const FIRST_PANE = 401;
/** Stops between two whole zooms, which let the data fill the map. */
const ZOOM_STEPS = 4;
/** From pole to pole, and endless from west to east. */
const LIMITS: [number, number][] = [
  [-85.06, -1e5],
  [85.06, 1e5],
];

/** What the stage needs of the element that holds it. */
export interface StageHost {
  readonly element: HTMLElement;
  readonly model: MapModel;
  readonly text: MapText;
  /** Something that the controls show has changed. */
  readonly changed: () => void;
  readonly moved: (view: View) => void;
  readonly hint: (kind: Hint) => void;
  readonly warn: (notice: MapKey | Error) => void;
}

/** The Leaflet map, kept in step with a model. Nothing outside this folder and the modes knows Leaflet. */
export class Stage implements LayerHost {
  readonly map: LeafletMap;
  readonly host: StageHost;
  readonly basemap: BasemapView;
  readonly scale = control.scale({ imperial: false, maxWidth: 110 });
  /** Set while an area is being drawn or edited, which then takes the clicks and shows the area itself. */
  isDrawing = false;

  readonly #life = new AbortController();
  readonly #hover: Hover;
  #views: LayerView[] = [];
  /** For each layer, the selection that the map last framed or chose not to. */
  #framed = new Map<LayerView, string>();
  #fitting: object | undefined;
  #location: string | undefined;
  #home = 0;
  #hasView = false;
  #hasFramedData = false;
  #isMoving = false;
  #hasAutoLocated = false;
  #area: { key: string; outline: Layer | undefined } | undefined;
  #position: Layer | undefined;

  constructor(container: HTMLElement, host: StageHost) {
    this.host = host;
    const isCalm = matchMedia('(prefers-reduced-motion: reduce)').matches;
    const map = (this.map = new LeafletMap(container, {
      zoomControl: false,
      attributionControl: false,
      trackResize: false,
      zoomSnap: 1 / ZOOM_STEPS,
      zoomAnimation: !isCalm,
      inertia: !isCalm,
      fadeAnimation: false,
      maxZoom: DEFAULT_MAX_ZOOM,
    }));
    // Set as options, they stop a drag at the poles but let a popup pull the map past them.
    Object.assign(map.options, { maxBounds: latLngBounds(LIMITS), maxBoundsViscosity: 1 });
    this.basemap = new BasemapView(map, host.changed);
    this.#hover = new Hover(map, (event) => this.#under(event)?.spot);
    this.scale.addTo(map);
    shareGestures(map, () => this.settings, host.hint, this.#life.signal);

    map.on('movestart', () => {
      this.#isMoving = true;
      host.changed();
    });
    map.on('moveend', () => {
      this.#isMoving = false;
      this.#hasView = true;
      host.moved(this.view!);
    });
    map.on('click', (event) => {
      const found = event.originalEvent.detail > 0 && this.#under(event);
      if (found) this.activate(found.view, found.spot);
    });
    map.on('popupopen popupclose', ({ type }) => container.classList.toggle('has-popup', type === 'popupopen'));
  }

  get settings(): MapSettings {
    return this.host.model.settings;
  }

  get text(): MapText {
    return this.host.text;
  }

  get view(): View | undefined {
    if (!this.#hasView) return undefined;
    const { lat, lng } = this.map.getCenter();
    return { zoom: this.map.getZoom(), lat, lon: wrapLongitude(lng) };
  }

  get views(): readonly LayerView[] {
    return this.#views;
  }

  get isBusy(): boolean {
    const isSettled = this.#hasView && !this.#isMoving && !this.#fitting;
    return !isSettled || this.#views.some(({ layer }) => layer.state === 'loading');
  }

  /** The area that the visible layers are kept to. */
  get area(): Area | undefined {
    return this.host.model.placeContexts.map(({ query }) => areaOf(query, this.map.getCenter().lng)).find(Boolean);
  }

  /** Aborted when the map is removed. */
  get signal(): AbortSignal {
    return this.#life.signal;
  }

  readonly changed = (): void => this.host.changed();

  readonly activate = (view: LayerView, spot: Spot): void => {
    if (this.isDrawing || !view.isInteractive) return;
    const act = async () => {
      if (view.layer.layer.refineOnClick) await (await import('../records/refine.js')).refineFrom(this, view, spot);
      else (await import('../records/popup.js')).openPopup(this, view, spot);
    };
    act().catch((error: unknown) => this.signal.aborted || this.host.warn(error as Error));
  };

  setView({ zoom, lat, lon }: View): void {
    this.#fitting = undefined;
    this.#hasFramedData = true;
    this.#home = lon;
    this.map.setView([lat, nearestCopy(lon, this.#hasView ? this.map.getCenter().lng : 0)], zoom, { animate: false });
  }

  /** Goes in or out to a whole zoom, where tiles are sharpest. */
  zoomBy(step: 1 | -1): void {
    if (this.#hasView) this.map.setZoom(Math.round(this.map.getZoom() + step * 0.9));
  }

  showBounds(bounds: Bounds): void {
    this.#fitting = undefined;
    this.#home = (bounds[0] + bounds[2]) / 2;
    fitBounds(this.map, bounds, {
      hasCaption: this.settings.displayLegend && this.host.model.layersOn.some(({ layer }) => layer.caption),
      isMirrored: this.host.element.matches(':dir(rtl)'),
    });
  }

  /** Frames the data of the visible layers, or of the one at `index`. */
  async fit(index?: number): Promise<void> {
    const fitting = (this.#fitting = {});
    const isFramed = ({ layer }: LayerView, at: number) =>
      index === undefined ? layer.isOn && !layer.layer.excludeFromRefit : at === index;
    const bounds = await boundsOf(this.#views.filter(isFramed));
    if (this.#fitting !== fitting) return;
    this.#fitting = undefined;
    this.#hasFramedData ||= bounds !== undefined;
    if (bounds ?? !this.#hasView) this.showBounds(bounds ?? WHOLE_WORLD);
    this.changed();
  }

  /** Changes filters from the map itself, which must not then move under the reader's hand. */
  withoutRefit(change: () => void): void {
    change();
    for (const view of this.#views) this.#framed.set(view, view.selection);
  }

  locate(): void {
    const show = ({ coords: { latitude, longitude } }: GeolocationPosition) => {
      if (this.signal.aborted) return;
      this.setView({ zoom: Math.max(this.view?.zoom ?? 0, 13), lat: latitude, lon: longitude });
      this.#position?.remove();
      const place = this.map.getCenter();
      this.#position = circleMarker(place, { className: 'position', radius: 7, interactive: false }).addTo(this.map);
    };
    navigator.geolocation.getCurrentPosition(show, () => this.host.warn('locate.failed'), { timeout: 20_000 });
  }

  /** Brings the map in line with the model. It does nothing where nothing has changed. */
  sync(): void {
    const { clientWidth, clientHeight } = this.map.getContainer();
    if (!this.map.getSize().equals([clientWidth, clientHeight])) this.map.invalidateSize({ animate: false });
    this.#applySettings();
    this.#syncViews();
    this.#syncFraming();
    if (!this.#hasView) return;
    const { basemap, basemapAttribution } = this.settings;
    this.basemap.show(chooseBasemap(basemap, basemapAttribution));
    this.#syncArea();
    if (this.#isMoving || this.#fitting) return;
    const frame = frameOf(this.map, this.#home);
    for (const view of this.#views) view.show(frame);
  }

  remove(): void {
    this.#life.abort();
    this.#fitting = undefined;
    for (const view of this.#views) view.remove();
    this.basemap.remove();
    // Leaflet ends a zoom on a timer, which would reach into the removed map.
    Object.assign(this.map, { _animatingZoom: false });
    this.map.off('moveend').remove();
  }

  #applySettings(): void {
    const { map } = this;
    // Further out than this, the world would be a stamp in the middle of the map.
    const filling = Math.floor(Math.log2(Math.min(map.getSize().x, map.getSize().y) / 256) * ZOOM_STEPS) / ZOOM_STEPS;
    const {
      minZoom = Math.max(filling, 0),
      maxZoom = Math.max(DEFAULT_MAX_ZOOM, minZoom),
      staticMap,
      autoGeolocation,
    } = this.settings;
    map.setMinZoom(Math.min(minZoom, maxZoom)).setMaxZoom(maxZoom);
    const handlers = [map.touchZoom, map.doubleClickZoom, map.scrollWheelZoom, map.boxZoom, map.keyboard];
    for (const handler of handlers) {
      handler[staticMap || (this.isDrawing && handler === map.doubleClickZoom) ? 'disable' : 'enable']();
    }
    if (staticMap) map.dragging.disable();
    if (!autoGeolocation || staticMap || this.#hasAutoLocated) return;
    this.#hasAutoLocated = true;
    this.locate();
  }

  #syncViews(): void {
    const before = this.#views;
    const viewOf = (layer: MapLayer) => before.find((view) => view.layer === layer) ?? new LayerView(this, layer);
    this.#views = this.host.model.layers.map(viewOf);
    for (const view of before) if (!this.#views.includes(view)) view.remove();
    this.#views.forEach(({ pane }, index) => (pane.style.zIndex = String(FIRST_PANE + index)));
  }

  #syncFraming(): void {
    const { location, noRefit } = this.settings;
    const isFirst = this.#framed.size === 0;
    // A layer that arrives late does not overrule a stated location.
    const changed = this.#views.filter(
      (view) =>
        (this.#framed.has(view) || !this.#hasFramedData || !location) && this.#framed.get(view) !== view.selection,
    );
    this.#framed = new Map(this.#views.map((view) => [view, view.selection]));
    if (changed.length > 0 && !isFirst) this.#hover.clear();

    const stated = location === this.#location ? undefined : parseLocation(location);
    this.#location = location;
    const isStale = changed.some(({ layer }) => layer.isOn && !layer.layer.excludeFromRefit);
    if (stated && (!this.view || location !== formatLocation(this.view))) this.setView(stated);
    else if (isStale && (!this.#hasFramedData || (!noRefit && !isFirst))) void this.fit();
    else if (!this.#hasView && !this.#fitting) void this.fit();
  }

  #syncArea(): void {
    const area = this.isDrawing ? undefined : this.area;
    const key = JSON.stringify(area ?? null);
    if (key === this.#area?.key) return;
    this.#area?.outline?.remove();
    this.#area = { key, outline: area && areaOutline(area).addTo(this.map) };
  }

  #under({ originalEvent }: LeafletMouseEvent): { view: LayerView; spot: Spot } | undefined {
    const isCover = (node: EventTarget) => node instanceof Element && node.matches('.bubble, .leaflet-popup');
    if (this.isDrawing || originalEvent.composedPath().some(isCover)) return undefined;
    // Over a marker, the event's own place is the marker's.
    const latlng = this.map.mouseEventToLatLng(originalEvent);
    for (const view of [...this.#views].reverse()) {
      const spot = view.spotAt(latlng.lat, latlng.lng);
      if (spot) return { view, spot };
    }
    return undefined;
  }
}
