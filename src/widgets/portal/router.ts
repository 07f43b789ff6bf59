import type { ReactiveController, ReactiveElement } from 'lit';
import type { Page } from '../../protocol/pages.js';
import { isForElsewhere } from '../../ui/events.js';
import { queryOfPage, writeAddress } from '../context/url-sync.js';
import { fragmentAddresses, pathAddresses, type Addresses } from './addresses.js';

/** Where the reader was on a page when they left it. */
interface ScrollPlace {
  readonly top: number;
  readonly height: number;
}

/** One stay on a page. Changing its tab or its filters does not make another. */
export interface Visit {
  readonly isFirst: boolean;
  /** Set on coming back. */
  readonly place?: ScrollPlace;
}

/** Follows links between a portal's pages, and the back and forward buttons, without loading a new document. */
export class Router implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #base: () => string | undefined;
  #addresses: Addresses | undefined;
  #page: Page | undefined;
  #visit: Visit = { isFirst: true };

  constructor(host: ReactiveElement, base: () => string | undefined) {
    this.#host = host;
    this.#base = base;
    host.addController(this);
  }

  /** Settled once, since a relative base would mean something else on the next page. */
  get addresses(): Addresses {
    const base = this.#base();
    return (this.#addresses ??=
      base === undefined
        ? fragmentAddresses(location.href, queryOfPage())
        : pathAddresses(new URL(base || './', document.baseURI).href));
  }

  /** Absent where the address names no page. */
  get page(): Page | undefined {
    return this.#page;
  }

  get visit(): Visit {
    return this.#visit;
  }

  hostConnected(): void {
    addEventListener('popstate', this.#handleHistory);
    this.#host.addEventListener('click', this.#handleClick);
  }

  hostUpdate(): void {
    this.#page = this.addresses.pageAt(location.href);
  }

  hostDisconnected(): void {
    removeEventListener('popstate', this.#handleHistory);
    this.#host.removeEventListener('click', this.#handleClick);
  }

  readonly #handleHistory = () => {
    const page = this.addresses.pageAt(location.href);
    const isSame = page?.kind === this.#page?.kind && page?.id === this.#page?.id && page?.kind !== 'embed';
    const place = (history.state as { odsPlace?: ScrollPlace } | null)?.odsPlace;
    if (!isSame) this.#visit = { isFirst: false, place };
    this.#host.requestUpdate();
  };

  readonly #handleClick = (event: MouseEvent) => {
    const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
    if (!link?.href || link.target || event.defaultPrevented || isForElsewhere(event)) return;
    const page = this.addresses.pageAt(link.href);
    const isAnchor = /^#(?!\/)/.test(link.getAttribute('href') ?? '');
    if (!page || page.kind === 'download' || isAnchor) return;

    const odsPlace: ScrollPlace = { top: scrollY, height: this.#host.offsetHeight };
    writeAddress(location.href, 'replaceState', { ...(history.state as object), odsPlace });
    // Where the history may not be changed, the browser follows the link itself.
    if (!writeAddress(link.href, link.href === location.href ? 'replaceState' : 'pushState', null)) return;
    event.preventDefault();
    this.#visit = { isFirst: false };
    this.#host.requestUpdate();
  };
}
