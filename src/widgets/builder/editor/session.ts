import type { ReactiveController, ReactiveElement } from 'lit';
import type { MapDocument } from '../../../cartography/document.js';
import { parseMapDocument } from '../../../cartography/validate.js';
import { ApiError, messageOf } from '../../../protocol/errors.js';
import type { Pages } from '../address.js';
import { mapData, sourceOf } from '../formats/layer-data.js';
import { importMap } from '../formats/read-code.js';
import { withoutSecrets } from '../formats/shareable.js';
import { patched } from '../model/edits.js';
import { BrowserStorage } from '../storage/browser-storage.js';
import type { MapStorage } from '../storage/storage.js';
import { tabNote } from '../storage/tab-note.js';
import { Workspace, type WorkspaceChange } from '../storage/workspace.js';
import { otherCatalogs, ownCatalog } from './catalogs.js';
import { DataAccess, type Catalog } from './data-access.js';
import type { EditorText } from './messages.js';

/** Larger files would make every event slow, so they stay in storage and are only named. */
const LARGEST_FILE_IN_EVENT = 20_000_000;

/** A stored map, a given one, or with neither the one that the tab had open. */
export interface Opening {
  readonly id?: string;
  readonly map?: MapDocument;
  /** Whether the map is stored at once, since nothing else would bring it back. */
  readonly isCopy?: boolean;
}

/** What `ods-map-builder` hands its editor. */
export interface Setup {
  readonly catalogs: string | readonly Catalog[] | undefined;
  readonly storage: MapStorage | undefined;
  readonly src: string | undefined;
  readonly opening: Opening;
  readonly pages: Pages;
  /** Told which map is open. It has an id once it is stored. */
  readonly opened: (id: string | undefined, title: string | undefined) => void;
}

type Host = ReactiveElement & { readonly setup: Setup };

/** Ties a workspace to the page: what it opens first, its events, and what the author has to be told. */
export class Session implements ReactiveController {
  workspace!: Workspace;
  access!: DataAccess;
  /** Whether the first map has been opened. */
  isReady = false;
  /** Something to tell the author, until it is dismissed. */
  notice: string | undefined;
  /** The map with a change that the author is trying out. It is drawn, and nothing more. */
  previewed: MapDocument | undefined;

  readonly #host: Host;
  readonly #text: EditorText;
  #setup: Setup | undefined;
  #isPreviewing = false;
  #others: readonly Catalog[] = [];
  /** The documents that events carried. A host may hand one back, which must not restart the editor. */
  readonly #announced = new WeakSet<MapDocument>();
  #announcing: Promise<void> = Promise.resolve();

  constructor(host: Host, text: EditorText) {
    this.#host = host;
    this.#text = text;
    host.addController(this);
  }

  get pages(): Pages {
    return this.#host.setup.pages;
  }

  hostConnected(): void {
    addEventListener('beforeunload', this.#handleLeave);
  }

  hostDisconnected(): void {
    removeEventListener('beforeunload', this.#handleLeave);
    if (this.#setup) this.workspace.shelf.release();
  }

  hostUpdate(): void {
    const before = this.#setup;
    const setup = this.#host.setup;
    this.#setup = setup;
    if (before?.catalogs !== setup.catalogs) this.#guard(() => (this.#others = otherCatalogs(setup.catalogs)));
    const isFresh = !before || before.storage !== setup.storage;
    if (isFresh) {
      const note = tabNote(`open-data-widgets-map ${setup.pages.builder}`);
      this.workspace = new Workspace(setup.storage ?? new BrowserStorage(), note, (change) =>
        this.#handleChange(change),
      );
      this.access = new DataAccess(this.#host, this.workspace.shelf, () => [ownCatalog(this.#host), ...this.#others]);
    }
    if (isFresh || before.opening !== setup.opening) void this.open(setup.opening);
  }

  readonly tell = (notice: string | undefined): void => {
    this.notice = notice;
    this.#host.requestUpdate();
  };

  /** The one way in which the editor changes a map. */
  readonly edit = (change: (map: MapDocument) => MapDocument, gesture?: string): void => {
    if (this.#isPreviewing) this.previewed = change(this.workspace.map);
    else this.#guard(() => this.workspace.edit(change, gesture));
  };

  /** Shows the edit that `act` makes without making it. Without `act`, shows the map as it is again. */
  preview(act?: () => void): void {
    this.previewed = undefined;
    this.#isPreviewing = true;
    try {
      act?.();
    } finally {
      this.#isPreviewing = false;
    }
    this.#host.requestUpdate();
  }

  async open({ id, map, isCopy }: Opening): Promise<void> {
    if (map && this.#announced.has(map)) return;
    const { src } = this.#host.setup;
    if (this.isReady) this.notice = undefined;
    try {
      if (map) this.#start(parseMapDocument(map), isCopy);
      else if (await this.workspace.open(id)) return;
      else if (id !== undefined) this.tell(this.#text.say('notHere'));
      else if (src) this.#start(await fetchMap(src));
    } catch (error) {
      this.tell(this.#text.say('cannotOpen', { reason: messageOf(error) }));
    } finally {
      this.isReady = true;
      this.#host.requestUpdate();
    }
  }

  /** Opens pasted or dropped text as a new draft. Rejects if it holds no map. */
  async import(text: string): Promise<void> {
    const { map, leftOut, problems } = await importMap(text);
    const notes = [...leftOut.map((what) => this.#text.say(`unimported.${what}`)), ...problems];
    this.#start(map, true);
    this.tell(notes.length > 0 ? this.#text.say('importNotes', { notes: notes.join(' ') }) : undefined);
  }

  async save(title: string): Promise<void> {
    this.edit((map) => patched(map, { title }));
    this.#announce('ods-save');
    await this.workspace.save();
  }

  #start(given: MapDocument, isKept = false): void {
    const pinned = mapData(given, (data) => this.access.pin(sourceOf(data)));
    this.workspace.start(patched(withoutSecrets(pinned), { syncToUrl: undefined }));
    if (isKept) void this.workspace.store();
  }

  #guard(act: () => void): void {
    try {
      act();
    } catch (error) {
      this.tell(this.#text.say('refused', { reason: messageOf(error) }));
    }
  }

  #handleChange(change: WorkspaceChange): void {
    const { id, map, status } = this.workspace;
    if (change !== 'state') this.previewed = undefined;
    if (change === 'edit') this.#announce('ods-change');
    this.#host.setup.opened(status === 'new' ? undefined : id, map.title);
    this.#host.requestUpdate();
  }

  /** Events keep their order, though packing a file takes time. */
  #announce(type: 'ods-change' | 'ods-save'): void {
    const { id, map, shelf } = this.workspace;
    this.#announcing = this.#announcing.then(async () => {
      const mapDocument = await shelf.pack(map, LARGEST_FILE_IN_EVENT).catch(() => map);
      this.#announced.add(mapDocument);
      this.#host.dispatchEvent(new CustomEvent(type, { detail: { id, mapDocument }, bubbles: true, composed: true }));
    });
  }

  readonly #handleLeave = (event: BeforeUnloadEvent) => {
    if (this.#setup && this.workspace.failure) event.preventDefault();
  };
}

async function fetchMap(address: string): Promise<MapDocument> {
  const response = await fetch(address);
  if (!response.ok) throw new ApiError('not-found', `${address} answered with status ${response.status}.`);
  return (await importMap(await response.text())).map;
}
