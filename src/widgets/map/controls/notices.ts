import { html, nothing, type ReactiveElement, type TemplateResult } from 'lit';
import { messageOf } from '../../../protocol/errors.js';
import { ALERT, CLOSE, icon } from '../../../ui/icon.js';
import { commonMessages } from '../../../ui/messages.js';
import { canRetry, errorHeadline } from '../../../ui/states.js';
import { translate } from '../../../ui/translations.js';
import type { MapLayer } from '../map-layer.js';
import type { MapText } from '../messages.js';

const KEYS_NAMED = 5;

/** Says what the map does not show: a layer that failed, features past the limit, keys that found no shape. */
export class Notices {
  readonly #host: ReactiveElement;
  readonly #text: MapText;
  readonly #dismissed = new Set<string>();
  #passing: string | undefined;

  constructor(host: ReactiveElement, text: MapText) {
    this.#host = host;
    this.#text = text;
  }

  /** Says something once, until it is dismissed. */
  tell(text: string): void {
    this.#passing = text;
    this.#dismissed.delete(text);
    this.#host.requestUpdate();
  }

  render(layers: readonly MapLayer[], faults: readonly unknown[]): TemplateResult {
    const shown = layers.filter(({ state }) => state !== 'hidden');
    const failed = shown.filter(({ state }) => state === 'failed');
    const isEmpty = shown.length > 0 && shown.every(({ outcome }) => outcome?.count === 0);
    const partial = shown.flatMap(({ title, outcome }) =>
      outcome?.partial ? this.#text.say('notice.partial', { layer: title, ...outcome.partial }) : [],
    );
    const lasting = isEmpty ? [...partial, this.#text.say('notice.empty')] : partial;
    const remarks = [...new Set([this.#passing ?? '', ...shown.flatMap((layer) => this.#remarksOn(layer))])];
    return html`<div class="notices">
      ${faults.map((fault) => this.#renderFailure(fault))}
      ${failed.map((layer) => this.#renderFailure(layer.error, layer))}
      <div role="status">
        ${lasting.map((notice) => html`<p class="card notice" part="notice">${notice}</p>`)}
        ${remarks.map((remark) => (remark && !this.#dismissed.has(remark) ? this.#renderRemark(remark) : nothing))}
      </div>
    </div>`;
  }

  #remarksOn({ title: layer, outcome, places }: MapLayer): string[] {
    const text = this.#text;
    const keys = outcome?.join?.keysWithoutShape ?? [];
    const named = keys.slice(0, KEYS_NAMED).join(', ') + (keys.length > KEYS_NAMED ? '…' : '');
    // Without filters, the dataset's own count tells how many records were left off, at no cost.
    const total =
      places?.query.filters.length === 0 && places.source.kind !== 'domain' ? places.dataset?.metas.records_count : 0;
    const unplaced = outcome ? (total ?? 0) - outcome.count : 0;
    return [
      ...(keys.length > 0 && !outcome?.partial
        ? [text.say('notice.unmatched', { layer, count: keys.length, keys: named })]
        : []),
      ...(unplaced > 0 ? [text.say('notice.unplaced', { layer, count: unplaced })] : []),
    ];
  }

  #renderRemark(text: string): TemplateResult {
    const dismiss = () => {
      this.#dismissed.add(text);
      this.#host.renderRoot.querySelector<HTMLElement>('.leaflet-container')?.focus();
      this.#host.requestUpdate();
    };
    return html`<p class="card notice" part="notice">
      <span>${text}</span>
      <button class="button quiet" aria-label=${this.#text.say('dismiss')} @click=${dismiss}>${icon(CLOSE)}</button>
    </p>`;
  }

  #renderFailure(error: unknown, layer?: MapLayer): TemplateResult {
    const { locale } = this.#text;
    const label = translate(locale, commonMessages, 'retry');
    const retry = () => layer?.contexts.forEach((context) => context.refresh());
    return html`<p class="card notice failure" part="error" role="alert">
      ${icon(ALERT)}
      <span>
        <b>${layer?.title ? html`<bdi>${layer.title}</bdi>: ` : nothing}${errorHeadline(locale, error)}</b>
        <small dir="auto">${messageOf(error)}</small>
      </span>
      ${layer && canRetry(error) ? html`<button class="button" @click=${retry}>${label}</button>` : nothing}
    </p>`;
  }
}
