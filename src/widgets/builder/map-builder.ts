import { Task } from '@lit/task';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { MapDocument } from '../../cartography/document.js';
import { ApiError, messageOf } from '../../protocol/errors.js';
import { BUILDER_PATH, MAP_EMBED_PATH } from '../../protocol/pages.js';
import { flag } from '../../ui/attributes.js';
import { OdsElement } from '../../ui/element.js';
import { ALERT, icon } from '../../ui/icon.js';
import { Localize } from '../../ui/localize.js';
import { renderError, renderLoading, stateStyles } from '../../ui/states.js';
import { frameAround } from '../context/page-links.js';
import { writeAddress } from '../context/url-sync.js';
import { ownAddress, readFragment, withoutFragment, type Pages } from './address.js';
import type { Catalog } from './editor/data-access.js';
import type { Opening, Setup } from './editor/session.js';
import { decodeLink } from './formats/link.js';
import { builderStyles } from './map-builder.styles.js';
import { messages } from './messages.js';
import type { MapStorage } from './storage/storage.js';

export interface MapChangeDetail {
  /** The map's id in storage. */
  readonly id: string;
  /** The whole map, with its dropped files of up to 20 MB inside it. */
  readonly mapDocument: MapDocument;
}

/**
 * Makes, saves and shares a map of several layers. At a share link's address it shows that map, without loading the
 * editor. Its datasets are those of the nearest catalog context, or else of the page's default source.
 * @tag ods-map-builder
 * @fires ods-change - The map was edited. `detail` holds its `id` and its `mapDocument`.
 * @fires ods-save - The author saved the map. `detail` is the same.
 * @csspart frame - The border around it all.
 * @csspart menu - The bar with the title and the buttons.
 * @csspart panel - The layers, and the settings of one.
 * @csspart dialog - One of the menu's dialogs.
 */
export class OdsMapBuilder extends OdsElement {
  static override styles = [OdsElement.styles, stateStyles, builderStyles];

  /** The other portals of “All available data”: domains with commas between, or `[{title, domain | portal}]`. */
  @property() catalogs: string | readonly Catalog[] | undefined;
  /** The address of a map's JSON, which opens if the tab has no map of its own. */
  @property() src: string | undefined;
  /** A map to edit. */
  @property({ attribute: false }) mapDocument: MapDocument | undefined;
  /** Where maps are kept, in place of the browser's IndexedDB. */
  @property({ attribute: false }) storage: MapStorage | undefined;
  /** Keeps the open map's id in the page's address. */
  @property({ attribute: 'sync-to-url', converter: flag() }) syncToUrl = false;
  /** Shows only the map of a share link, as an iframe does. */
  @property({ attribute: 'view-only', converter: flag() }) viewOnly = false;

  @state() private fragment = readFragment('');
  /** What the editor is to open. Another object opens it again. */
  @state() private opening: Opening = {};

  readonly #text = new Localize(this, messages);
  readonly #shared = new Task(this, {
    args: () => [this.fragment.map, this.viewOnly] as const,
    task: async ([code, viewOnly]) => {
      if (code === undefined && viewOnly) throw new ApiError('settings', this.#text.say('noMap'));
      const map = code === undefined ? undefined : await decodeLink(code);
      if (map?.title) frameAround(this)?.entitle(map.title);
      // The page's address holds the link, which a map must not write over.
      return map && { ...map, syncToUrl: undefined };
    },
  });
  readonly #editor = new Task(this, {
    args: () => [this.#isViewing] as const,
    task: async ([isViewing]) => !isViewing && Boolean(await import('./editor/editor.js')),
  });

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener('hashchange', this.#readAddress);
    if (!this.hasUpdated) this.#readAddress();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener('hashchange', this.#readAddress);
  }

  protected override willUpdate(changes: PropertyValues<this>): void {
    if (changes.has('mapDocument') && this.mapDocument) this.opening = { map: this.mapDocument };
  }

  protected override render(): TemplateResult {
    const isCovering = this.fragment.isEmbedded && window.parent !== window;
    return html`<div part="frame" class=${isCovering ? 'frame covering' : 'frame'}>
      ${this.#isViewing ? this.#renderViewer() : this.#renderEditor()}
    </div>`;
  }

  get #isViewing(): boolean {
    return this.viewOnly || this.fragment.map !== undefined;
  }

  get #pages(): Pages {
    const portal = frameAround(this);
    if (portal) return { builder: portal.linkTo(BUILDER_PATH), embed: portal.linkTo(MAP_EMBED_PATH) };
    return { builder: location.href.split('#')[0]! };
  }

  #renderViewer(): TemplateResult {
    const text = this.#text;
    const { value: map, error } = this.#shared;
    const isBare = this.viewOnly || this.fragment.isEmbedded;
    const editButton = (label: string) =>
      html`<button class="button" @click=${() => this.#edit(map)}>${label}</button>`;
    if (error) {
      return html`<div class="state" role="alert">
        ${icon(ALERT)}
        <p><strong>${text.say('cannotOpen')}</strong></p>
        <p dir="auto">${messageOf(error)}</p>
        ${isBare ? nothing : editButton(text.say('startAfresh'))}
      </div>`;
    }
    if (!map) return renderLoading(text.locale);
    const header = html`<header part="menu">
      <h2><bdi>${map.title ?? text.say('untitled')}</bdi></h2>
      ${editButton(text.say('editCopy'))}
    </header>`;
    return html`${isBare ? nothing : header}<ods-map .mapDocument=${map}></ods-map>`;
  }

  #renderEditor(): TemplateResult {
    const { value: isLoaded, error } = this.#editor;
    if (error) return renderError(this.#text.locale, error, () => location.reload());
    if (!isLoaded) return renderLoading(this.#text.locale);
    const { catalogs, storage, src, opening } = this;
    const setup: Setup = { catalogs, storage, src, opening, pages: this.#pages, opened: this.#handleOpened };
    return html`<ods-map-editor exportparts="menu, panel, dialog" .setup=${setup}></ods-map-editor>`;
  }

  #edit(map: MapDocument | undefined): void {
    writeAddress(withoutFragment(location.href), 'pushState', history.state as object | null);
    this.fragment = readFragment('');
    this.opening = { map, isCopy: true };
  }

  readonly #readAddress = () => {
    const before = this.fragment;
    this.fragment = readFragment(location.href);
    // Other anchors of the page are none of the builder's business.
    if (this.fragment.id !== undefined || before.map !== undefined) this.opening = { id: this.fragment.id };
  };

  readonly #handleOpened = (id: string | undefined, title: string | undefined) => {
    if (!this.isConnected || this.#isViewing) return;
    frameAround(this)?.entitle(title ?? this.#text.say('name'));
    if (!this.syncToUrl && this.fragment.id === undefined) return;
    const builder = frameAround(this) ? withoutFragment(location.href) : this.#pages.builder;
    const address = id ? ownAddress({ builder }, id) : builder;
    if (address !== location.href) writeAddress(address, 'replaceState', history.state as object | null);
  };
}
