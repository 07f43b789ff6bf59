import type { MapDocument } from '../../../cartography/document.js';
import { parseMapDocument } from '../../../cartography/validate.js';
import { ApiError } from '../../../protocol/errors.js';

export const STORED_VERSION = 1;

/** One of My Maps, as JSON. */
export interface StoredMap {
  readonly version: typeof STORED_VERSION;
  readonly id: string;
  /** Starts at 1, and grows by one with each write. */
  readonly revision: number;
  /** When it was last written, as an ISO datetime. */
  readonly modified: string;
  /** The map with every edit. */
  readonly draft: MapDocument;
  /** The map as it was last saved. A map that never was is listed among the drafts. */
  readonly saved?: MapDocument;
  /** The keys of the dropped files that either reads. */
  readonly files: readonly string[];
  /** A host's storage sets it for another person's map. Edits then go to a copy. */
  readonly readOnly?: boolean;
}

/** Where maps are kept. Any method may reject, and the author is told. */
export interface MapStorage {
  list(): Promise<readonly StoredMap[]>;
  read(id: string): Promise<StoredMap | undefined>;
  /**
   * Stores a map, and those of its files that are not stored yet. If another revision than the one before is there,
   * it stores nothing and gives `false`.
   */
  write(map: StoredMap, files: ReadonlyMap<string, Blob>): Promise<boolean>;
  remove(id: string): Promise<void>;
  readFile(key: string): Promise<Blob | undefined>;
}

/** `crypto.randomUUID` is absent from pages served over plain HTTP. */
export function newId(): string {
  return [...crypto.getRandomValues(new Uint8Array(8))].map((byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** Throws an `ApiError` of kind `settings` if the map is damaged or from a later release. */
export function checkStored(stored: StoredMap): StoredMap {
  if ((stored.version as number) > STORED_VERSION) {
    throw new ApiError(
      'settings',
      `This map is stored in format ${stored.version}. Update open-data-widgets to open it.`,
    );
  }
  return { ...stored, draft: parseMapDocument(stored.draft), saved: stored.saved && parseMapDocument(stored.saved) };
}

/** Whether two maps state the same, whatever the order of their settings. */
export function isSameMap(one: MapDocument | undefined, other: MapDocument | undefined): boolean {
  const spell = (map?: MapDocument) => map && JSON.stringify(parseMapDocument(map));
  return one === other || spell(one) === spell(other);
}
