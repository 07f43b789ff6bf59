import type { ReactiveController, ReactiveElement } from 'lit';
import { datasetPath, type Tab, type ViewState } from '../../protocol/pages.js';
import type { DatasetContext } from '../context/dataset-context.js';
import { frameAround } from '../context/page-links.js';
import { writeAddress } from '../context/url-sync.js';
import { addressWith, readViewState, withKeys, writeViewState } from '../context/view-state.js';

type Host = ReactiveElement & { tab: string };

/** Holds a dataset page's view state. If its context follows the page's address, so do that state and the tab. */
export class DatasetAddress implements ReactiveController {
  readonly #host: Host;
  readonly #context: () => DatasetContext | undefined;
  #state: ViewState = {};
  #startingTab: string | undefined;

  constructor(host: Host, context: () => DatasetContext | undefined) {
    this.#host = host;
    this.#context = context;
    host.addController(this);
  }

  get state(): ViewState {
    return this.#state;
  }

  /** A move of the map or an edit of the chart makes no step in the history. */
  readonly change = (changed: ViewState): void => {
    this.#state = { ...this.#state, ...changed };
    if (this.#isSynced) writeViewState(changed);
    this.#host.requestUpdate();
  };

  readonly hrefOf = (tab: Tab): string | undefined => {
    const id = this.#context()?.dataset?.datasetid;
    if (!this.#isSynced || !id) return undefined;
    const frame = frameAround(this.#host);
    return frame?.linkTo(datasetPath(id, tab), withKeys(location.search, { tab: undefined })) ?? addressWith({ tab });
  };

  openTab(tab: Tab): void {
    const href = this.hrefOf(tab);
    if (href) writeAddress(href, 'pushState');
    this.#host.tab = tab;
  }

  hostConnected(): void {
    addEventListener('popstate', this.#follow);
  }

  hostUpdate(): void {
    if (this.#startingTab !== undefined || !this.#context()) return;
    this.#startingTab = this.#host.tab;
    this.#follow();
  }

  hostDisconnected(): void {
    removeEventListener('popstate', this.#follow);
  }

  get #isSynced(): boolean {
    return this.#context()?.settings.urlSync ?? false;
  }

  readonly #follow = () => {
    if (!this.#isSynced) return;
    this.#state = readViewState(location.search);
    // A portal reads the tab from the path.
    if (!frameAround(this.#host)) {
      this.#host.tab = new URLSearchParams(location.search).get('tab') ?? this.#startingTab!;
    }
    this.#host.requestUpdate();
  };
}
