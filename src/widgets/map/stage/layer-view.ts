import type { Map as LeafletMap, Popup } from 'leaflet';
import type { MapSettings } from '../../../cartography/document.js';
import type { BoundingBoxResult } from '../../../protocol/responses.js';
import type { DatasetContext } from '../../context/dataset-context.js';
import { filtersOf, LayerSource } from '../data/layer-source.js';
import type { MapLayer } from '../map-layer.js';
import type { MapText } from '../messages.js';
import { loadMode } from '../modes/load-mode.js';
import type { Picture, Spot } from '../modes/mode.js';
import type { Frame } from '../paint/frame.js';
import { RovingFocus } from './roving-focus.js';

/** The most features that a layer draws one by one, unless its author says otherwise. */
const LIMITS = { portal: 10_000, standalone: 200_000 };

let panesMade = 0;

export interface LayerHost {
  readonly map: LeafletMap;
  readonly text: MapText;
  readonly settings: MapSettings;
  readonly activate: (view: LayerView, spot: Spot) => void;
  readonly changed: () => void;
}

/** Keeps one layer drawn: it asks the layer's mode for a new picture whenever the view, the filters or the style change. */
export class LayerView {
  readonly layer: MapLayer;
  readonly pane: HTMLElement;
  readonly focus: RovingFocus;
  /** It closes when its records may no longer be on the map. */
  popup: Popup | undefined;
  readonly #host: LayerHost;
  readonly #paneName = `data${panesMade++}`;
  #sources: LayerSource[] = [];
  #picture: Picture | undefined;
  #asked: { content: string; selection: string; frame: Frame; control: AbortController } | undefined;

  constructor(host: LayerHost, layer: MapLayer) {
    this.#host = host;
    this.layer = layer;
    this.pane = host.map.createPane(this.#paneName);
    this.focus = new RovingFocus(this.pane, host.map.getContainer());
  }

  /** Changes whenever other records match. */
  get selection(): string {
    return JSON.stringify(
      this.layer.contexts.map(({ query, settings }) => [filtersOf(query), settings.source, settings.datasetId]),
    );
  }

  get isInteractive(): boolean {
    return !this.layer.style.tooltipDisabled || this.layer.layer.refineOnClick !== undefined;
  }

  spotAt(lat: number, lon: number): Spot | undefined {
    return this.isInteractive ? this.#picture?.spotAt?.(lat, lon) : undefined;
  }

  /** The source that holds the geometry. Throws if the layer has no context. */
  places(): LayerSource {
    return this.#currentSources().at(-1)!;
  }

  async extent(): Promise<BoundingBoxResult> {
    return this.places().extent();
  }

  show(frame: Frame): void {
    const { layer } = this;
    if (!layer.isOn || layer.zoomExcess(frame.zoom) !== 0) {
      this.#hide();
      return;
    }
    const { maxFeatures, staticMap } = this.#host.settings;
    const revisions = layer.contexts.map(({ revision }) => revision);
    const settings = [layer.layer, maxFeatures, staticMap, this.#host.text.locale];
    const content = JSON.stringify([settings, this.selection, revisions, String(layer.fault), frame.scale]);
    const asked = this.#asked;
    const isSameFrame = JSON.stringify(asked?.frame) === JSON.stringify(frame);
    if (asked?.content === content && (isSameFrame || this.#picture?.isHeld?.())) return;

    if (asked?.selection !== this.selection) this.popup?.close();
    asked?.control.abort();
    const control = new AbortController();
    this.#asked = { content, selection: this.selection, frame, control };
    layer.state = 'loading';
    this.#host.changed();
    void this.#redraw(frame, control.signal);
  }

  remove(): void {
    this.#hide();
    this.focus.stop();
    for (const source of this.#sources) source.cancel();
    this.pane.remove();
    Reflect.deleteProperty(this.#host.map.getPanes(), this.#paneName);
  }

  #hide(): void {
    if (!this.#asked) return;
    this.#asked.control.abort();
    this.popup?.close();
    if (this.layer.state === 'loading') for (const source of this.#sources) source.cancel();
    this.#asked = undefined;
    this.#replace(undefined);
    Object.assign(this.layer, { state: 'hidden', outcome: undefined, error: undefined });
    this.#host.changed();
  }

  async #redraw(frame: Frame, signal: AbortSignal): Promise<void> {
    try {
      const [picture, count] = await this.#draw(frame, signal);
      if (signal.aborted) picture.layer.remove();
      signal.throwIfAborted();
      this.#replace(picture);
      const { caption, partial, join } = picture;
      Object.assign(this.layer, { state: 'drawn', outcome: { caption, partial, join, count }, error: undefined });
    } catch (error) {
      if (signal.aborted) return;
      // What was drawn answers another question.
      this.#replace(undefined);
      Object.assign(this.layer, { state: 'failed', outcome: undefined, error });
    }
    this.#host.changed();
  }

  async #draw(frame: Frame, signal: AbortSignal): Promise<[Picture, count: number]> {
    const { layer } = this;
    const { map, text, settings, activate } = this.#host;
    const [source, boundaries] = this.#currentSources() as [LayerSource, LayerSource?];
    const [draw, { dataset }, { count }] = await Promise.all([
      loadMode(layer.layer),
      source.context.open(),
      this.extent(),
    ]);
    signal.throwIfAborted();
    const { style, title } = layer;
    const isRemote = (boundaries ?? source).context.source.kind === 'domain';
    const picture = await draw({
      map,
      frame,
      style,
      title,
      text,
      dataset,
      source,
      boundaries,
      signal,
      pane: this.#paneName,
      limit: Math.floor(style.maxFeatures ?? settings.maxFeatures ?? (isRemote ? LIMITS.portal : LIMITS.standalone)),
      canMove: !settings.staticMap,
      isInteractive: this.isInteractive,
      activate: (spot) => activate(this, spot),
    });
    return [picture, count];
  }

  #replace(picture: Picture | undefined): void {
    this.focus.remember();
    this.#picture?.layer.remove();
    this.#picture = picture;
    picture?.layer.addTo(this.#host.map);
  }

  /** The layer's own, then that of its boundaries. */
  #currentSources(): LayerSource[] {
    const { contexts, fault, layer, places } = this.layer;
    if (fault) throw fault as Error;
    const sourceOf = (context: DatasetContext, index: number) => {
      const known = this.#sources[index];
      const geoField = context === places ? layer.geoField : undefined;
      return known?.context === context && known.geoField === geoField ? known : new LayerSource(context, geoField);
    };
    const sources = contexts.map(sourceOf);
    for (const old of this.#sources) if (!sources.includes(old)) old.cancel();
    return (this.#sources = sources);
  }
}
