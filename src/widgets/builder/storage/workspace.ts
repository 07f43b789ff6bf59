import type { MapDocument } from '../../../cartography/document.js';
import { parseMapDocument } from '../../../cartography/validate.js';
import { BLANK_MAP } from '../model/edits.js';
import { History } from '../model/history.js';
import { fileKeysOf, FileShelf } from './file-shelf.js';
import { checkStored, isSameMap, newId, STORED_VERSION, type MapStorage, type StoredMap } from './storage.js';
import type { NoteKeeper } from './tab-note.js';

/** `edit` is a change to the map, `open` another map, and `state` anything else. */
export type WorkspaceChange = 'edit' | 'open' | 'state';

/** What is known of the open map's place in storage. */
interface Filing {
  id: string;
  /** 0 until it is first written. */
  revision: number;
  saved: MapDocument | undefined;
  /** Whether the latest edit or save has yet to be written. */
  isPending: boolean;
  readonly history: History<MapDocument>;
}

/** The open map. Every edit goes through here, where it can be undone and is stored at once. */
export class Workspace {
  readonly shelf = new FileShelf();
  /** Why the latest edits are not stored. */
  failure: unknown;
  /** The id of the map that another tab changed first. The edits made here went to a copy. */
  rivalId: string | undefined;

  readonly storage: MapStorage;
  readonly #note: NoteKeeper;
  readonly #changed: (change: WorkspaceChange) => void;
  #filing = filingOf(BLANK_MAP);
  #writing: Promise<void> = Promise.resolve();

  constructor(storage: MapStorage, note: NoteKeeper, changed: (change: WorkspaceChange) => void) {
    this.storage = storage;
    this.#note = note;
    this.#changed = changed;
  }

  get id(): string {
    return this.#filing.id;
  }

  get history(): History<MapDocument> {
    return this.#filing.history;
  }

  get map(): MapDocument {
    return this.history.present;
  }

  get saved(): MapDocument | undefined {
    return this.#filing.saved;
  }

  get status(): 'new' | 'storing' | 'unstored' | 'draft' | 'changed' | 'saved' {
    const { revision, saved, isPending } = this.#filing;
    if (this.failure) return 'unstored';
    if (revision === 0) return isPending ? 'storing' : 'new';
    if (!saved) return 'draft';
    return isPending || !isSameMap(saved, this.map) ? 'changed' : 'saved';
  }

  /** Throws, and changes nothing, if the result is not a map that could be opened again. */
  edit(change: (map: MapDocument) => MapDocument, gesture?: string): void {
    const map = change(this.map);
    if (isSameMap(map, this.map)) return;
    this.history.record(map, gesture);
    this.#handleEdit();
  }

  undo(): void {
    if (!this.history.canUndo) return;
    this.history.undo();
    this.#handleEdit();
  }

  redo(): void {
    if (!this.history.canRedo) return;
    this.history.redo();
    this.#handleEdit();
  }

  /** Gives whether the map is now stored. */
  async save(): Promise<boolean> {
    this.#filing.saved = this.map;
    await this.store();
    return !this.failure;
  }

  /** Starts on a map that is not stored until it is edited. */
  start(map: MapDocument = BLANK_MAP): void {
    this.#adopt(filingOf(this.shelf.unpack(map)));
  }

  /** Opens a stored map or, without an id, the one that this tab had open. Gives `false` if there is none. */
  async open(id = this.#note.read()?.id): Promise<boolean> {
    if (id === undefined) return false;
    await this.#writing;
    const note = [this.#note.read()].find((other) => other?.id === id && other.unwritten);
    const found = await this.storage.read(id).catch((error: unknown) => {
      if (!note) throw error;
    });
    const stored = found ? checkStored(found) : undefined;
    const map = note ? parseMapDocument(note.unwritten) : stored?.draft;
    if (!map) return false;
    for (const version of [map, stored?.saved ?? map]) await this.#restoreFiles(version);

    const isBehind = note && !isSameMap(map, stored?.draft);
    const revision = isBehind ? note.revision : (stored?.revision ?? 0);
    this.#adopt(stored?.readOnly ? filingOf(map) : { ...filingOf(map), id, revision, saved: stored?.saved });
    if (isBehind) await this.store();
    return true;
  }

  async list(): Promise<StoredMap[]> {
    await this.#writing;
    return (await this.storage.list()).toSorted((a, b) => Date.parse(b.modified) - Date.parse(a.modified));
  }

  async duplicate(original: StoredMap, title: string): Promise<void> {
    const { draft, saved } = checkStored(original);
    const copy = { ...draft, title };
    await this.#restoreFiles(copy);
    await this.#put({ ...filingOf(copy), saved: saved && copy });
  }

  async remove(id: string): Promise<void> {
    await this.#writing;
    await this.storage.remove(id);
    if (id === this.id) this.start();
  }

  /** Writes the open map, after any write that is under way. It never rejects: see `failure`. */
  store(): Promise<void> {
    const filing = this.#filing;
    filing.isPending = true;
    this.#writeNote();
    return (this.#writing = this.#writing.then(() => this.#write(filing)));
  }

  #handleEdit(): void {
    void this.store();
    this.#changed('edit');
  }

  #adopt(filing: Filing): void {
    this.#filing = filing;
    this.failure = this.rivalId = undefined;
    this.#writeNote();
    this.#changed('open');
  }

  async #write(filing: Filing): Promise<void> {
    if (!filing.isPending) return;
    const [map, saved] = [filing.history.present, filing.saved];
    try {
      if (!(await this.#put(filing))) {
        this.rivalId = filing.id;
        Object.assign(filing, { id: newId(), revision: 0, saved: saved === map ? saved : undefined });
        await this.#put(filing);
      }
      filing.revision++;
      filing.isPending = filing.history.present !== map || (filing.saved !== undefined && filing.saved !== saved);
      this.failure = undefined;
    } catch (failure) {
      this.failure = failure;
    }
    this.#writeNote();
    this.#changed('state');
  }

  #put({ id, revision, saved, history: { present: draft } }: Filing): Promise<boolean> {
    const files = [...new Set([draft, saved ?? draft].flatMap(fileKeysOf))];
    const modified = new Date().toISOString();
    return this.storage.write(
      { version: STORED_VERSION, id, revision: revision + 1, modified, draft, ...(saved && { saved }), files },
      this.shelf.blobsOf(files),
    );
  }

  #writeNote(): void {
    const { id, revision, isPending } = this.#filing;
    this.#note.write(
      revision > 0 || isPending ? { id, revision, unwritten: isPending ? this.map : undefined } : undefined,
    );
  }

  #restoreFiles(map: MapDocument): Promise<void> {
    return this.shelf.restore(map, (key) => this.storage.readFile(key));
  }
}

function filingOf(map: MapDocument): Filing {
  return { id: newId(), revision: 0, saved: undefined, isPending: false, history: new History(map) };
}
