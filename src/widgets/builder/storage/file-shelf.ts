import type { MapDocument } from '../../../cartography/document.js';
import { fromDataUrl, toDataUrl } from '../formats/data-url.js';
import { layersOf, mapAddresses, sourcesOf } from '../formats/layer-data.js';
import { newId } from './storage.js';

// A layer's `src` names a dropped file by its key: `ods-file:ID#NAME`.
const SCHEME = 'ods-file:';

export const isDropped = (src: string): boolean => src.startsWith(SCHEME);

export function fileKeysOf(map: MapDocument): string[] {
  const addresses = layersOf(map).flatMap((layer) => sourcesOf(layer).flatMap(({ src }) => src ?? []));
  return [...new Set(addresses.filter(isDropped))];
}

/** The name of the file at any address. */
export function fileNameOf(src: string): string {
  const [address = '', fragment = ''] = src.split('#');
  const name = /^(ods-file|data|blob):/.test(src) ? fragment : address.split('?')[0]!.split('/').findLast(Boolean);
  try {
    return decodeURIComponent(name ?? '');
  } catch {
    return name ?? '';
  }
}

const named = (address: string, key: string) => `${address}#${encodeURIComponent(fileNameOf(key))}`;

/** The dropped files that this page holds. They stay after their layer goes, since an undo may bring it back. */
export class FileShelf {
  readonly #files = new Map<string, { blob: Blob; objectUrl?: string; dataUrl?: Promise<string> }>();

  add(name: string, blob: Blob): string {
    const key = `${SCHEME}${newId()}#${encodeURIComponent(name)}`;
    this.#files.set(key, { blob });
    return key;
  }

  /** Fetches the files of a stored map. One that is gone leaves its layer flagged. */
  async restore(map: MapDocument, read: (key: string) => Promise<Blob | undefined>): Promise<void> {
    for (const key of fileKeysOf(map).filter((other) => !this.#files.has(other))) {
      const blob = await read(key).catch(() => undefined);
      if (blob) this.#files.set(key, { blob });
    }
  }

  has(key: string): boolean {
    return this.#files.has(key);
  }

  /** In bytes. A file that is gone fits nowhere. */
  sizeOf(key: string): number {
    return this.#files.get(key)?.blob.size ?? Infinity;
  }

  blobsOf(keys: readonly string[]): Map<string, Blob> {
    return new Map(keys.filter((key) => this.has(key)).map((key) => [key, this.#files.get(key)!.blob]));
  }

  /** Where this page can read a file. */
  addressOf(key: string): string | undefined {
    const file = this.#files.get(key);
    return file && named((file.objectUrl ??= URL.createObjectURL(file.blob)), key);
  }

  dataUrlOf(key: string): Promise<string> {
    const file = this.#files.get(key)!;
    return (file.dataUrl ??= file.blob.arrayBuffer().then((buffer) => named(toDataUrl(new Uint8Array(buffer)), key)));
  }

  /** The map with its files inside it, so that it opens anywhere. */
  async pack(map: MapDocument, largest = Number.MAX_VALUE): Promise<MapDocument> {
    const keys = fileKeysOf(map).filter((key) => this.sizeOf(key) <= largest);
    const addresses = await Promise.all(keys.map((key) => this.dataUrlOf(key)));
    return mapAddresses(map, (src) => addresses[keys.indexOf(src)]);
  }

  /** Takes the files out of a map, so that an edit does not store them again. */
  unpack(map: MapDocument): MapDocument {
    const keys = new Map<string, string>();
    return mapAddresses(map, (src) => {
      const bytes = keys.has(src) ? undefined : fromDataUrl(src);
      if (bytes) keys.set(src, this.add(fileNameOf(src), new Blob([bytes])));
      return keys.get(src);
    });
  }

  /** Frees the addresses. They are made again if they are asked for. */
  release(): void {
    for (const file of this.#files.values()) {
      if (file.objectUrl) URL.revokeObjectURL(file.objectUrl);
      file.objectUrl = undefined;
    }
  }
}
