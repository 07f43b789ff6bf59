import { html, type ReactiveElement } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { keyed } from 'lit/directives/keyed.js';
import type { Layer, MapDocument } from '../../../cartography/document.js';
import { formatLocation, parseLocation } from '../../../cartography/view.js';
import type { LayerReport, OdsMap } from '../../map/index.js';
import { layersOf, mapLayers } from '../formats/layer-data.js';
import { groupIndexOf, showGroup } from '../model/edits.js';
import { isInSight } from '../model/sight.js';
import type { EditorMode } from './menu.js';
import type { Session } from './session.js';

/** The editor's `ods-map`: what it is given in each mode, where it looks, and what it reports. */
export class LiveMap {
  /** How each layer has fared. */
  reports: readonly LayerReport[] = [];

  readonly #host: ReactiveElement;
  readonly #session: Session;
  /** Where the author was looking before Preview. */
  #resumedLocation: string | undefined;

  constructor(host: ReactiveElement, session: Session) {
    this.#host = host;
    this.#session = session;
    // Moving or removing a layer draws nothing anew, yet changes which report is whose.
    host.addController({ hostUpdated: () => void this.element?.updateComplete.then(this.#readReports) });
  }

  get element(): OdsMap | null {
    return this.#host.renderRoot.querySelector('ods-map');
  }

  /** Each mode has a map of its own, so that Preview opens as it does for viewers and leaves no trace. */
  render(mode: EditorMode, selected: number | undefined): unknown {
    const { workspace, access, previewed: map = workspace.map } = this.#session;
    const drawn = () => access.drawable(mode === 'edition' ? this.#whileEditing(map, selected) : map);
    const element = html`<ods-map
      .mapDocument=${guard([map, mode, selected], drawn)}
      @ods-map-draw=${this.#readReports}
    ></ods-map>`;
    return keyed(workspace.history, keyed(mode, element));
  }

  /** Forgets the map that was open. */
  reset(): void {
    this.reports = [];
    this.#resumedLocation = undefined;
  }

  rememberView(): void {
    const view = this.element?.view;
    if (view) this.#resumedLocation = formatLocation(view);
  }

  readonly frame = (index: number): void => void this.element?.fitData(index);

  /** Frames a layer whose data has changed, unless that would take the author from a view that shows it. */
  readonly reveal = async (index: number): Promise<void> => {
    const layers = layersOf(this.#session.workspace.map);
    const isShown = await this.#shows(layers[index]);
    if (layers.length === 1 || !isShown) this.frame(index);
  };

  /** Goes back to the opening view if the layers that were in sight have gone. */
  async recover(): Promise<void> {
    const { map } = this.#session.workspace;
    const sights = await Promise.all(layersOf(map).map((layer) => this.#shows(layer)));
    const element = this.element;
    const opening = parseLocation(map.location);
    if (!element || sights.length === 0 || sights.includes(true)) return;
    if (opening) element.view = opening;
    else await element.fitData();
  }

  async #shows(layer: Layer | undefined): Promise<boolean> {
    await this.#host.updateComplete;
    const map = this.element;
    await map?.updateComplete;
    if (!layer || !map?.view) return false;
    const viewport = { ...map.view, width: map.clientWidth, height: map.clientHeight };
    try {
      return await isInSight(await this.#session.access.open(layer), viewport);
    } catch {
      // The layer's own report says why its data cannot be read.
      return false;
    }
  }

  readonly #readReports = () => {
    const reports = this.element?.layers ?? [];
    const isSame = (report: LayerReport, index: number) =>
      (['state', 'dataset', 'error', 'join'] as const).every((key) => report[key] === this.reports[index]?.[key]);
    if (reports.length === this.reports.length && reports.every(isSame)) return;
    this.reports = reports;
    this.#host.requestUpdate();
  };

  /** The panel stands in for the list of layers, the view stays put, and the layer in hand shows with its own caption. */
  #whileEditing(map: MapDocument, selected: number | undefined): MapDocument {
    const location = this.#resumedLocation ?? map.location;
    const quiet = { ...map, location, noRefit: true, displayControl: false, autoGeolocation: false };
    if (selected === undefined) return quiet;
    const shown = showGroup(quiet, groupIndexOf(map, selected), true);
    return mapLayers(shown, (layer, index) => (index === selected ? layer : { ...layer, caption: false }));
  }
}
