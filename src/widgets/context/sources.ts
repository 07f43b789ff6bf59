import { createClient, type Client } from '../../client/client.js';
import type { Fetch } from '../../client/transport.js';
import { ApiError } from '../../protocol/errors.js';

/** Where a context's data comes from: a portal over HTTP, a `portal.json`, or one data file. */
export interface Source {
  readonly kind: 'domain' | 'portal' | 'src';
  /** For a `portal.json` or a data file, an absolute URL. */
  readonly location: string;
}

/** What a context's markup says of its source. */
export type StatedSource = Readonly<Partial<Record<Source['kind'], string>>>;

export interface Access {
  readonly apikey?: string;
  /** Another catalog of the portal. */
  readonly source?: string;
  readonly lang?: string;
}

/** How to reach a backend that runs in this browser. */
interface Connection {
  readonly address: string;
  /** Absent where a service worker answers plain requests. */
  readonly fetch?: Fetch;
}

export interface PageSettings {
  /** The portal of contexts that name no source. */
  domain?: string;
  /** The `portal.json` of contexts that name no source. */
  portal?: string;
  /** The address of the service worker file, on the page's own origin. */
  serviceWorker?: string;
  /** The address of `open-data-widgets.js`, for the widget code that readers copy. The script tag knows its own. */
  script?: string;
}

type Connector = (source: Source, settings: PageSettings) => Promise<Connection>;

const pageSettings: PageSettings = {};
const connections = new Map<string, Promise<Connection>>();
const clients = new Map<string, Client>();
let connector: Connector | undefined;

/** Does what the script tag's `data-` attributes do. Call it straight after importing the elements. */
export function configure(settings: PageSettings): void {
  Object.assign(pageSettings, settings);
}

/** Where another site can load the script from. */
export function scriptAddress(): string {
  return absolute(pageSettings.script ?? '/open-data-widgets.js');
}

/** Entry files supply the way to the backend, since widgets may not import it. */
export function provideConnector(provided: Connector): void {
  connector = provided;
}

/** The source that a context names, or else the page's default, or else the page's own origin. */
export function chooseSource(stated: StatedSource): Source {
  const { src, portal, domain } = stated.src || stated.portal || stated.domain ? stated : { ...pageSettings, src: '' };
  if (src) return { kind: 'src', location: absolute(src) };
  if (portal) return { kind: 'portal', location: absolute(portal) };
  return { kind: 'domain', location: !domain || domain.startsWith('/') ? absolute(domain || '/') : domain };
}

/** One client for each source and key, so that contexts share requests and answers. */
export async function clientOf(source: Source, access: Access = {}): Promise<Client> {
  const connection = source.kind === 'domain' ? undefined : await connect(source);
  const key = JSON.stringify([source.kind, source.location, access.apikey, access.source, access.lang]);
  // Reading a large file takes as long as it takes, and shows its progress.
  const options = connection
    ? { domain: connection.address, fetch: connection.fetch, timeout: 0 }
    : { domain: source.location, ...access };
  if (!clients.has(key)) clients.set(key, createClient(options));
  return clients.get(key)!;
}

/** Starts the backend for a source that is read in the browser, once. */
export function connect(source: Source): Promise<Connection> {
  if (!connector) throw new ApiError('settings', 'Files cannot be read here: only a portal’s domain can be used.');
  const key = `${source.kind} ${source.location}`;
  const connection = connections.get(key) ?? connector(source, pageSettings);
  connections.set(key, connection);
  connection.catch(() => connections.delete(key));
  return connection;
}

function absolute(address: string): string {
  try {
    return new URL(address.trim(), document.baseURI).href;
  } catch {
    throw new ApiError('settings', `“${address}” is not an address that this page can reach.`);
  }
}
