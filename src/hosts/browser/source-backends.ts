import { isBackendPath, type Gate } from '../../backend/backend.js';
import { createPortal } from '../../backend/portal/create-portal.js';
import type { SnapshotStore } from '../../backend/portal/file-store.js';
import type { Portal, PortalOptions } from '../../backend/portal/portal.js';
import { needsAccounts } from '../../backend/portal/settings.js';
import { createLiveBackend, type LiveBackend } from '../live-backend.js';
import { openWebFile, webFiles, type FetchFile } from '../web-files.js';
import { addressOfSource, splitAddress, type FileSource } from './source-paths.js';

/** Under the shortest `refresh-delay`, so that each such refresh sees changed files. */
const RECHECK_MILLISECONDS = 9000;

export type OpenAccounts = (portal: Portal, storage?: SnapshotStore) => Promise<Gate>;

export interface Storage {
  readonly fetchFile?: FetchFile;
  readonly snapshotsOf?: (source: FileSource) => SnapshotStore;
  /** Without it, a portal that has accounts is refused. */
  readonly openAccounts?: OpenAccounts;
}

/** One backend for each source that is asked for under a base address. */
export class SourceBackends {
  readonly #base: string;
  readonly #storage: Storage;
  readonly #backends = new Map<string, LiveBackend>();

  constructor(base: string, storage: Storage = {}) {
    this.#base = base;
    this.#storage = storage;
  }

  /** Answers a request, or gives `undefined` at once if it is not for a backend. */
  handle(request: Request): Promise<Response> | undefined {
    const target = splitAddress(this.#base, request.url);
    if (!target || !isBackendPath(target.path)) return undefined;
    return this.#forward(request, target.source, target.path);
  }

  expire(): void {
    for (const backend of this.#backends.values()) backend.expire();
  }

  async #forward(request: Request, source: FileSource, path: string): Promise<Response> {
    const key = `${source.kind} ${source.location}`;
    if (!this.#backends.has(key)) this.#backends.set(key, this.#start(source));
    const { method, headers, signal } = request;
    const { origin, search } = new URL(request.url);
    const body = method === 'GET' || method === 'HEAD' ? undefined : await request.blob();
    const context = { publicBase: addressOfSource(this.#base, source) };
    return this.#backends
      .get(key)!
      .handle(new Request(origin + path + search, { method, headers, body, signal }), context);
  }

  #start(source: FileSource): LiveBackend {
    const options = this.#portalOptions(source);
    const portal = createPortal(options);
    let accounts: Promise<Gate> | undefined;
    return createLiveBackend(portal, RECHECK_MILLISECONDS, undefined, (settings) =>
      needsAccounts(settings) ? (accounts ??= this.#storage.openAccounts?.(portal, options.snapshots)) : undefined,
    );
  }

  #portalOptions(source: FileSource): PortalOptions {
    const { fetchFile, snapshotsOf } = this.#storage;
    const name = fileName(source.location);
    const beside = webFiles(source.location, fetchFile);
    return {
      // The source's own address may have a query, which its name alone would lose.
      files: { open: (path) => (path === name ? openWebFile(source.location, fetchFile) : beside.open(path)) },
      source: source.kind === 'portal' ? { portal: name } : { files: [name] },
      snapshots: snapshotsOf?.(source),
    };
  }
}

/** The last part of the path or, for a `blob:` or `data:` URL, the name after `#`. */
function fileName(location: string): string {
  const { protocol, pathname, hash } = new URL(location);
  const name = /^(blob|data):$/.test(protocol) ? hash.slice(1) : pathname.split('/').findLast(Boolean);
  try {
    return decodeURIComponent(name || 'data');
  } catch {
    return name || 'data';
  }
}
