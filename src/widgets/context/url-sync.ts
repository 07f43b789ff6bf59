import { VIEW_STATE_KEYS } from '../../protocol/pages.js';
import { Query } from '../../protocol/query.js';

/** Keys of the page's address that belong to a view, not to the query. */
const VIEW_KEYS: readonly string[] = [...VIEW_STATE_KEYS, 'tab', 'static', 'datasetcard', 'scrollWheelZoom'];

/** Keys that a link may not set: they would change who is asked, as whom, or the shape of the answer. */
const RESERVED_KEYS = ['apikey', 'access_token', 'dataset', 'format', 'callback', 'fields', 'rows'];

/** Changes closer together than this make one step of the browser's history. */
const STEP_MILLISECONDS = 300;

/** The vendor's library keeps the query in the fragment, so links made with it do too. */
export const FRAGMENT_QUERY = /^#!?\/?\?/;

/** A step can be undone with the back button. An amendment joins the current step. */
export type ChangeKind = 'step' | 'amendment';

interface Synced {
  query: Query;
}

export function queryOfPage(): Query {
  const query = Query.from(
    FRAGMENT_QUERY.test(location.hash) ? location.hash.replace(FRAGMENT_QUERY, '') : location.search,
  );
  return [...VIEW_KEYS, ...RESERVED_KEYS].reduce((rest, key) => rest.without(key), query);
}

/** Changes the page's address, and tells whether it could. A sandboxed frame may not: widgets work without it. */
export function writeAddress(url: string, how: 'pushState' | 'replaceState', state: unknown = history.state): boolean {
  try {
    history[how](state, '', url);
    return true;
  } catch {
    return false;
  }
}

/** Mirrors a context's query in the page's address, and follows back and forward. */
export class UrlSync {
  readonly #context: Synced;
  readonly #starting: Query;
  readonly #follow = () => (this.#context.query = this.#wanted());
  #lastWrite = -Infinity;

  /** `starting` is the query of an address that has none. */
  constructor(context: Synced, starting: Query) {
    this.#context = context;
    this.#starting = starting;
    addEventListener('popstate', this.#follow);
  }

  read(): void {
    this.#follow();
  }

  write(kind: ChangeKind): void {
    const { query } = this.#context;
    if (query.equals(this.#wanted())) return;
    const url = new URL(location.href);
    // A bare `q=` tells a cleared query from an address that was never given one.
    const params = new URLSearchParams(query.toString() || (this.#starting.keys().length > 0 ? 'q=' : ''));
    for (const [key, value] of url.searchParams) if (VIEW_KEYS.includes(key)) params.append(key, value);
    url.search = params.toString();
    if (FRAGMENT_QUERY.test(url.hash)) url.hash = '';

    const isNewStep = kind === 'step' && performance.now() - this.#lastWrite > STEP_MILLISECONDS;
    if (kind === 'step') this.#lastWrite = performance.now();
    writeAddress(url.href, isNewStep ? 'pushState' : 'replaceState');
  }

  stop(): void {
    removeEventListener('popstate', this.#follow);
  }

  #wanted(): Query {
    const query = queryOfPage();
    const isStated =
      query.filters.length > 0 || query.sort !== undefined || new URLSearchParams(location.search).has('q');
    // Keys such as `utm_source` do not displace the starting query.
    return isStated ? query : Query.from({ ...this.#starting.toParameters(), ...query.toParameters() });
  }
}
