import type { ReactiveController, ReactiveElement } from 'lit';
import type { Query } from '../../protocol/query.js';
import { localeOf } from '../../ui/localize.js';
import { commonMessages } from '../../ui/messages.js';
import { translate } from '../../ui/translations.js';
import type { AnyContext } from './declarations.js';

const announced = new WeakMap<AnyContext, Query>();
let liveRegion: HTMLElement | undefined;

/** Tells screen readers how many results a change of filters left: once, however many widgets share the context. */
export class CountAnnouncer implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #consumer: { readonly first: AnyContext | undefined };

  constructor(host: ReactiveElement, consumer: { readonly first: AnyContext | undefined }) {
    this.#host = host;
    this.#consumer = consumer;
    host.addController(this);
  }

  hostConnected(): void {
    // Screen readers only follow a region that was there before its text.
    if (liveRegion?.isConnected) return;
    liveRegion = Object.assign(document.createElement('div'), { ariaLive: 'polite' });
    liveRegion.style.cssText = 'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)';
    document.body.append(liveRegion);
  }

  hostUpdated(): void {
    const context = this.#consumer.first;
    if (!context) return;
    // What the page opens with is no news.
    const before = announced.get(context) ?? context.query.selection();
    const { countedQuery = before, nhits: count } = context;
    announced.set(context, countedQuery);
    if (count === undefined || countedQuery.equals(before)) return;
    liveRegion?.replaceChildren(translate(localeOf(this.#host), commonMessages, 'results', { count }));
  }
}
