import type { SearchCall } from '../../client/calls.js';
import type { Client } from '../../client/client.js';
import type { Field } from '../../protocol/dataset.js';
import { pathSeparator } from '../../protocol/fields.js';
import { Query, type Parameters, type ParameterValue } from '../../protocol/query.js';
import type { ReadingProgress } from '../../protocol/reading.js';
import type { SearchResult } from '../../protocol/responses.js';
import { pause } from '../../ui/pause.js';
import type { ContextSettings } from './context-settings.js';
import { chooseSource, clientOf, type Source } from './sources.js';
import { UrlSync, type ChangeKind } from './url-sync.js';

/** A source of data and the query that widgets share on it. Widgets read the query, and ask the context to change it. */
export abstract class Context {
  abstract readonly type: 'dataset' | 'catalog';
  readonly name: string;

  #settings: ContextSettings;
  #query: Query;
  /** The contexts that have one query between them, this one included. */
  #sharers = new Set<Context>([this]);
  #revision = 0;
  #nhits: number | undefined;
  #countedQuery: Query | undefined;
  #progress: ReadingProgress | undefined;
  #latestSearch: { asked: Query; revision: number; search: Promise<SearchResult> } | undefined;
  #client: Client | undefined;
  #urlSync: UrlSync | undefined;
  #refreshTimer: ReturnType<typeof setInterval> | undefined;
  readonly #listeners = new Set<() => void>();

  /** @internal */
  constructor(name: string, settings: ContextSettings) {
    this.name = name;
    this.#settings = settings;
    this.#query = settings.query ?? Query.empty;
  }

  get query(): Query {
    return this.#query;
  }

  set query(query: Query) {
    this.#change(query, 'step');
  }

  /** Changes the query for the markup's sake rather than the reader's, so it makes no step in the history. @internal */
  amend(query: Query): void {
    this.#change(query, 'amendment');
  }

  /** The query as a plain object. Assigning to it, or to one of its keys, changes the query. */
  get parameters(): Record<string, ParameterValue> {
    const write = (copy: Record<string, ParameterValue>, key: string, value?: ParameterValue) => {
      copy[key] = value;
      this.query = this.#query.with(key, value);
      return true;
    };
    return new Proxy(this.#query.toParameters(), { set: write, deleteProperty: write });
  }

  set parameters(parameters: Parameters) {
    this.query = Query.from(parameters);
  }

  /** How many records or datasets match, once a widget has searched. */
  get nhits(): number | undefined {
    return this.#nhits;
  }

  /** The filters that `nhits` is the count of, which lag behind the query while a search runs. @internal */
  get countedQuery(): Query | undefined {
    return this.#countedQuery;
  }

  /** The portal's address without its final slash, once it has been reached. */
  get domainUrl(): string | undefined {
    return this.#client?.address.slice(0, -1);
  }

  /** @internal */
  get source(): Source {
    return chooseSource(this.#settings.source);
  }

  /** @internal */
  get settings(): ContextSettings {
    return this.#settings;
  }

  /** Grows whenever answers may differ for the same query. @internal */
  get revision(): number {
    return this.#revision;
  }

  /** Set while a data file is being read. @internal */
  get progress(): ReadingProgress | undefined {
    return this.#progress;
  }

  /** The field or catalog facet of that name, where it is known. @internal */
  abstract field(name: string): Field | undefined;

  /** Gives all that a request needs, once the source has been reached. */
  abstract open(): Promise<{ readonly client: Client; readonly query: Query }>;

  /** Searches with the context's query, unless the call has its own. */
  abstract search(call?: SearchCall): Promise<SearchResult>;

  /** How many results match. It makes no request if some widget is searching anyway. @internal */
  async count(signal?: AbortSignal): Promise<number> {
    await this.open();
    await pause();
    const latest = this.#latestSearch;
    const isCurrent = latest?.revision === this.#revision && latest.asked.equals(this.#query.selection());
    const shared = isCurrent ? await latest.search.catch(() => undefined) : undefined;
    return (shared ?? (await this.search({ query: this.#query.selection(), rows: 0, signal }))).nhits;
  }

  /** Adds a refinement, or removes it if it is there. `replace` drops the field's other values. */
  toggleRefine(field: string, value: string | number, replace = false): void {
    const described = this.field(field);
    this.query = this.#query.toggleRefine(field, String(value), {
      replace,
      separator: described && pathSeparator(described),
    });
  }

  /** The keys of the parameters that narrow the results. */
  getActiveFilters(): string[] {
    return [...new Set(this.#query.filters.map(({ key }) => key))];
  }

  /** The query as it is written in an address, led by `&`. */
  getQueryStringURL(extra: Parameters = {}): string {
    return `&${Query.from({ ...this.#query.toParameters(), ...extra }).toString()}`;
  }

  /** Asks the source again, and has every widget show the answer. */
  refresh(): void {
    this.#client?.clearCache();
    this.invalidate();
  }

  /** Calls the listener after every change, until the returned function is called. */
  subscribe(listener: () => void): () => void {
    const own = () => listener();
    this.#listeners.add(own);
    if (this.#listeners.size === 1) this.#restartEffects();
    return () => {
      if (this.#listeners.delete(own) && this.#listeners.size === 0) this.#restartEffects();
    };
  }

  /** Takes new attributes. The reader's choices stay unless the data or the starting query is another. @internal */
  configure(settings: ContextSettings): void {
    const before = this.#settings;
    const differs = (read: (of: ContextSettings) => unknown) =>
      JSON.stringify(read(before)) !== JSON.stringify(read(settings));
    const isOtherData = differs(({ source, datasetId, schema, fault }) => [source, datasetId, schema, String(fault)]);
    this.#settings = settings;
    if (isOtherData) this.#nhits = undefined;
    if (isOtherData || differs(({ query }) => String(query))) this.query = settings.query ?? Query.empty;
    if (isOtherData || differs(({ access }) => access)) this.invalidate();
    if (differs(({ urlSync, refreshDelay, query }) => [urlSync, refreshDelay, String(query)])) this.#restartEffects();
  }

  /** From now on, a change to either context's query is a change to both. @internal */
  shareQueryOf(leader: Context): void {
    this.#sharers = leader.#sharers.add(this);
    this.#query = leader.#query;
  }

  /** @internal */
  protected invalidate(): void {
    this.#revision++;
    this.notify();
  }

  /** @internal */
  protected async connect(): Promise<Client> {
    const { access, fault } = this.#settings;
    if (fault) throw fault as Error;
    return (this.#client = await clientOf(this.source, access));
  }

  /** Notes the count of a search made with the context's own query, unless that has changed since. @internal */
  protected async counted<Result extends SearchResult>(call: SearchCall, search: Promise<Result>): Promise<Result> {
    const asked = Query.from(call.query ?? this.#query).selection();
    const revision = this.#revision;
    if (asked.equals(this.#query.selection())) this.#latestSearch = { asked, revision, search };
    const result = await search;
    const isCurrent = revision === this.#revision && asked.equals(this.#query.selection());
    if (isCurrent && (result.nhits !== this.#nhits || !this.#countedQuery?.equals(asked))) {
      this.#nhits = result.nhits;
      this.#countedQuery = asked;
      this.notify();
    }
    return result;
  }

  /** @internal */
  protected reportProgress(progress: ReadingProgress | undefined): void {
    if (progress === this.#progress) return;
    this.#progress = progress;
    this.notify();
  }

  /** @internal */
  protected notify(): void {
    for (const listener of [...this.#listeners]) listener();
  }

  #change(query: Query, kind: ChangeKind): void {
    if (query.equals(this.#query)) return;
    for (const sharer of this.#sharers) sharer.#query = query;
    for (const sharer of this.#sharers) {
      sharer.#urlSync?.write(kind);
      sharer.notify();
    }
  }

  /** Timers and page listeners run only while someone watches, so a removed context leaves nothing behind. */
  #restartEffects(): void {
    clearInterval(this.#refreshTimer);
    this.#urlSync?.stop();
    this.#urlSync = undefined;
    if (this.#listeners.size === 0) return;
    const { refreshDelay, urlSync, query = Query.empty } = this.#settings;
    if (refreshDelay) this.#refreshTimer = setInterval(() => this.refresh(), refreshDelay);
    if (urlSync) this.#urlSync = new UrlSync(this, query);
    this.#urlSync?.read();
  }
}
