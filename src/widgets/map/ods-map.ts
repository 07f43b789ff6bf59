import { html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { Layer, MapDocument } from '../../cartography/document.js';
import { formatLocation, parseLocation, type View } from '../../cartography/view.js';
import type { Dataset } from '../../protocol/dataset.js';
import { ApiError, messageOf } from '../../protocol/errors.js';
import { OdsElement } from '../../ui/element.js';
import { linkTarget } from '../../ui/links.js';
import { Localize } from '../../ui/localize.js';
import { renderBusy, renderLoading, stateStyles } from '../../ui/states.js';
import { ContextConsumer } from '../context/context-consumer.js';
import type { DatasetContext } from '../context/dataset-context.js';
import { isBasemapName, viewStateOfPage, writeViewState } from '../context/view-state.js';
import type { Basemap } from './basemaps.js';
import { Captions } from './controls/captions.js';
import { controlStyles, NARROW } from './controls/controls.styles.js';
import { renderLayerList } from './controls/layer-list.js';
import { Notices } from './controls/notices.js';
import type { SearchBox } from './controls/search-box.js';
import { Toolbar } from './controls/toolbar.js';
import { DocumentSource } from './document-source.js';
import type { LayerState, Outcome } from './map-layer.js';
import { MapModel, type MapGroup } from './map-model.js';
import { mapStyles } from './map.styles.js';
import { messages } from './messages.js';
import { placingOfObject, writeToObject } from './object-sync.js';
import { StageController } from './stage-controller.js';
import type { Hint } from './stage/gestures.js';
import type { Stage } from './stage/stage.js';

const HINT_MILLISECONDS = 1500;

/** How one layer of the document stands. */
export interface LayerReport extends Partial<Outcome> {
  readonly layer: Layer;
  readonly title: string;
  readonly dataset: Dataset | undefined;
  readonly state: LayerState;
  readonly error: unknown;
}

/**
 * A map of one context, of the layers inside it, or of a map document.
 * @tag ods-map
 * @attr context - Draws that context as one layer. With no layers inside, the nearest context by default.
 * @attr location - The opening view, as `zoom,lat,lon`. By default the map frames its data.
 * @attr basemap - A basemap's name, or the address of its tiles.
 * @attr basemap-attribution - The credit for tiles given by address.
 * @attr min-zoom - The furthest that the reader can zoom out.
 * @attr max-zoom - The closest that the reader can zoom in.
 * @attr scroll-wheel-zoom - Whether a bare wheel zooms. By default only where it has no page to scroll.
 * @attr no-refit - Keeps the view when the filters change.
 * @attr static-map - Turns off panning and zooming.
 * @attr toolbar-drawing - `false` hides the tools that filter by area.
 * @attr toolbar-fullscreen - `false` hides the full-screen button.
 * @attr toolbar-geolocation - `false` hides the button that locates the reader.
 * @attr auto-geolocation - Locates the reader when the map opens.
 * @attr display-control - Shows the layer list.
 * @attr display-control-single-layer - Shows one group of the list at a time.
 * @attr display-legend - `false` hides the captions.
 * @attr search-box - Shows the box that finds places and filters the data.
 * @attr geocoder - The search address of a place-finding service, in place of the built-in gazetteer.
 * @attr geocoder-type - `nominatim` or `photon`.
 * @attr sync-to-url - Keeps the view in the page's address.
 * @attr sync-to-object - In a template, an object that follows and sets `location` and `basemap`.
 * @attr max-features - The most features that a layer draws one by one.
 * @attr ods-auto-resize - Fills the window below the map's top.
 * @fires ods-map-move - The view changed. `detail` holds `zoom`, `lat`, `lon` and, made of those, `location`.
 * @fires ods-map-draw - Every visible layer has been drawn, or has failed. `detail.layers` holds their reports.
 * @csspart map - The map itself.
 * @csspart toolbar - The buttons.
 * @csspart search - The search box.
 * @csspart layers - The layer list.
 * @csspart caption - The caption.
 * @csspart popup - A popup.
 * @csspart notice - A remark, such as how many features are shown.
 * @csspart error - Why a layer is missing.
 */
export class OdsMap extends OdsElement {
  static override styles = [OdsElement.styles, stateStyles, mapStyles, controlStyles];

  /** The context of the map's own layer: its name, or the context itself. */
  @property() context: string | DatasetContext | null | undefined;

  /** Is drawn in place of the element's children. The element's own attributes overrule its settings. */
  @property({ attribute: false }) mapDocument: MapDocument | undefined;

  @state() private isListOpen: boolean | undefined;
  @state() private hint: Hint | undefined;

  readonly #text = new Localize(this, messages);
  readonly #source = new DocumentSource(this);
  readonly #model = new MapModel();
  readonly #captions = new Captions(this, this.#text);
  readonly #notices = new Notices(this, this.#text);
  readonly #toolbar = new Toolbar(this, this.#text);
  readonly #staging = new StageController(this, {
    element: this,
    model: this.#model,
    text: this.#text,
    changed: () => this.requestUpdate(),
    moved: (view) => this.#handleMove(view),
    hint: (kind) => this.#showHint(kind),
    warn: (notice) => this.#notices.tell(typeof notice === 'string' ? this.#text.say(notice) : messageOf(notice)),
  });
  #search: SearchBox | undefined;
  #hintTimer: ReturnType<typeof setTimeout> | undefined;
  #wasBusy = true;

  constructor() {
    super();
    const contexts = () => [...this.#source.contexts, ...this.#model.layers.flatMap((layer) => layer.contexts)];
    new ContextConsumer(this, contexts, { optional: true });
  }

  /** What the map looks at. Absent until it has framed its data. */
  get view(): View | undefined {
    return this.#staging.view;
  }

  set view(view: View | undefined) {
    if (view && !parseLocation(formatLocation(view))) {
      throw new RangeError('A view needs a zoom, a lat and a lon in range.');
    }
    this.#staging.view = view;
  }

  /** In the order of the document. */
  get layers(): LayerReport[] {
    return this.#model.layers.map(({ layer, title, context, state, outcome, error }) => ({
      layer,
      title,
      state,
      error,
      dataset: context?.dataset,
      ...outcome,
    }));
  }

  /** Frames the data of the visible layers, or of the one at `index` in `layers`. */
  async fitData(index?: number): Promise<void> {
    // The opening view would otherwise come later, and win.
    if (!this.#staging.stage?.view)
      await new Promise((resume) => this.addEventListener('ods-map-draw', resume, { once: true }));
    await this.#staging.stage?.fit(index);
  }

  /** Draws the map as it is now on a new canvas, with its title, captions and credits. */
  async toCanvas(density = 2): Promise<HTMLCanvasElement> {
    const { snapshot } = await import('./stage/snapshot.js');
    const { stage } = this.#staging;
    if (!stage?.view) throw new Error('The map has not been drawn yet: wait for its ods-map-draw event.');
    return snapshot(stage, density);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener('popstate', this.#refresh);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener('popstate', this.#refresh);
  }

  protected override willUpdate(): void {
    if (!this.isConnected) return;
    const { context } = this;
    this.#source.read(this.mapDocument, typeof context === 'string' ? context.trim() : context?.name);
    const { document, mirror } = this.#source;
    if (!document) return;
    const placings = [document.syncToUrl ? viewStateOfPage() : {}, placingOfObject(mirror), document];
    const location = placings.find((placing) => parseLocation(placing.location))?.location;
    this.#model.adopt({ ...document, location, basemap: placings.find((placing) => placing.basemap)?.basemap }, this);
  }

  protected override updated(): void {
    const { stage } = this.#staging;
    if (!stage) return;
    const scale = stage.scale.getContainer();
    if (scale && !scale.closest('.scale')) this.renderRoot.querySelector('.scale')?.replaceChildren(scale);
    if (this.#model.settings.searchBox && this.#search?.stage !== stage) void this.#loadSearch(stage);
    const isBusy = stage.isBusy || !this.#source.document;
    if (this.#wasBusy && !isBusy) this.emit('ods-map-draw', { layers: this.layers });
    // Work that the stage began after this render has yet to be shown.
    if (isBusy && !this.#wasBusy) this.requestUpdate();
    this.#wasBusy = isBusy;
  }

  protected override render(): TemplateResult {
    const text = this.#text;
    const { settings, layers, title } = this.#model;
    const { stage, fault } = this.#staging;
    const problems = this.#source.problems.map((problem) => new ApiError('settings', problem));
    const faults = [fault, this.#source.fault, ...problems].filter(Boolean);
    const progress = layers.flatMap(({ contexts }) => contexts).find((context) => context.progress)?.progress;
    const isWaiting = !fault && (!stage?.view || progress);
    const isLoading = layers.some((layer) => layer.state === 'loading');
    const key = /Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘' : 'Ctrl';
    return html`<div class="frame" aria-busy=${stage?.isBusy ?? !fault}>
      <div
        class="leaflet-container"
        part="map"
        dir="ltr"
        role="group"
        aria-label=${title ?? text.say('map')}
        aria-describedby="help"
      ></div>
      <span id="help" hidden>${text.say('map.help')}</span>
      ${isWaiting ? renderLoading(text.locale, progress) : renderBusy(isLoading)}
      <div class="controls">
        <div class="start">
          ${settings.searchBox ? this.#search?.render() : nothing} ${stage && this.#toolbar.render(stage)}
        </div>
        ${settings.displayControl && layers.length > 0 ? this.#renderLayerList() : nothing}
        ${settings.displayLegend ? this.#captions.render(layers) : nothing}
        <div class="remarks">${this.#toolbar.renderHelp()} ${this.#notices.render(layers, faults)}</div>
        <div class="foot">
          <div class="scale" aria-hidden="true" dir="ltr"></div>
          <div class="credits">${stage?.basemap.credits.map(renderCredit)}</div>
        </div>
      </div>
      ${this.hint ? html`<p class="hint" aria-hidden="true">${text.say(`hint.${this.hint}`, { key })}</p>` : nothing}
    </div>`;
  }

  #renderLayerList(): TemplateResult {
    return renderLayerList({
      model: this.#model,
      text: this.#text,
      zoom: this.view?.zoom,
      isOpen: this.isListOpen ?? this.#staging.width >= NARROW,
      setOpen: (isOpen) => (this.isListOpen = isOpen),
      show: (group: MapGroup, isOn) => {
        this.#model.show(group, isOn);
        this.requestUpdate();
      },
    });
  }

  async #loadSearch(stage: Stage): Promise<void> {
    const module = await import('./controls/search-box.js').catch(() => undefined);
    if (!module || this.#search?.stage === stage) return;
    this.#search = new module.SearchBox(stage);
    this.requestUpdate();
  }

  #handleMove(view: View): void {
    const { syncToUrl, basemap } = this.#model.settings;
    const location = formatLocation(view);
    if (syncToUrl) writeViewState({ location, ...(isBasemapName(basemap) && { basemap }) });
    writeToObject(this.#source.mirror, view, basemap);
    this.requestUpdate();
    this.emit('ods-map-move', { ...view, location });
  }

  #showHint(kind: Hint): void {
    this.hint = kind;
    clearTimeout(this.#hintTimer);
    this.#hintTimer = setTimeout(() => (this.hint = undefined), HINT_MILLISECONDS);
  }

  readonly #refresh = () => this.requestUpdate();
}

function renderCredit({ attribution, attributionUrl = '' }: Basemap): TemplateResult {
  const href = linkTarget(attributionUrl);
  return html`<span
    >${href ? html`<a href=${href} target="_blank" rel="noopener">${attribution}</a>` : attribution}</span
  > `;
}
