import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { CLOSE, icon, SEARCH } from '../../../ui/icon.js';
import { adoptStyles } from '../adopt-styles.js';
import type { Stage } from '../stage/stage.js';
import { gazetteer, type Place } from './places.js';
import { searchStyles } from './search-box.styles.js';

const FILTER = 'q.mapfilter';

interface Choice {
  readonly label: unknown;
  readonly act: () => void;
}

let builtIn: Promise<ReturnType<typeof gazetteer>> | undefined;

async function findBuiltIn(typed: string, locale: string): Promise<Place[]> {
  builtIn ??= import('virtual:map/places').then((rows) => gazetteer(rows.default));
  return (await builtIn)(typed, locale);
}

/** Finds places, and filters the layers by words. */
export class SearchBox {
  readonly stage: Stage;
  #typed = '';
  /** The filter as it was last seen, to notice another widget changing it. */
  #filter: string | undefined;
  /** Absent until they have been looked for. */
  #places: readonly Place[] | undefined;
  #hasFailed = false;
  #isOpen = false;
  #active = 0;
  #search = new AbortController();
  #finding: Promise<void> | undefined;

  constructor(stage: Stage) {
    this.stage = stage;
    adoptStyles(stage.map.getContainer(), searchStyles);
    stage.signal.addEventListener('abort', () => this.#search.abort());
  }

  render(): TemplateResult {
    const { text, settings } = this.stage;
    this.#followFilter();
    const choices = this.#choices();
    const isOpen = this.#isOpen && choices.length > 0;
    const source = settings.geocoder ? '© OpenStreetMap contributors' : 'GeoNames (CC BY), Natural Earth';
    const remark = this.#hasFailed
      ? text.say('search.failed')
      : this.#places && text.say(this.#places.length > 0 ? 'search.credit' : 'search.none', { source });
    const option = ({ label, act }: Choice, index: number) =>
      html`<div role="option" id="choice-${index}" aria-selected=${index === this.#active} @click=${act}>
        ${label}
      </div>`;
    return html`<div class="card search" part="search">
      ${icon(SEARCH)}
      <input
        role="combobox"
        aria-label=${text.say('search')}
        placeholder=${text.say('search')}
        aria-autocomplete="list"
        aria-controls="choices"
        aria-expanded=${isOpen}
        aria-activedescendant=${isOpen ? `choice-${this.#active}` : nothing}
        autocomplete="off"
        enterkeyhint="search"
        .value=${live(this.#typed)}
        @input=${({ target }: Event) => this.#type((target as HTMLInputElement).value)}
        @keydown=${this.#handleKey}
        @blur=${() => this.#setOpen(false)}
      />
      <button class="button quiet" aria-label=${text.say('search.clear')} ?hidden=${!this.#typed} @click=${this.#clear}>
        ${icon(CLOSE)}
      </button>
      <div class="card results" ?hidden=${!isOpen} @mousedown=${(event: Event) => event.preventDefault()}>
        <div id="choices" role="listbox" aria-label=${text.say('search')}>${choices.map(option)}</div>
        ${remark ? html`<p><small>${remark}</small></p>` : nothing}
      </div>
    </div>`;
  }

  #choices(): Choice[] {
    const { text, settings } = this.stage;
    const typed = this.#typed.trim();
    if (!typed) return [];
    const places = (this.#places ?? []).map((place) => ({
      label: html`<bdi>${place.name}</bdi> <small><bdi>${place.detail}</bdi></small>`,
      act: () => this.#go(place),
    }));
    // Nominatim's policy forbids searching as the reader types.
    const waitsToBeAsked = settings.geocoder && settings.geocoderType === 'nominatim' && !this.#places;
    const ask = { label: text.say('search.service', { text: typed }), act: () => void (this.#finding = this.#find()) };
    return [
      ...(waitsToBeAsked ? [ask] : places),
      { label: text.say('search.filter', { text: typed }), act: () => this.#setFilter(typed) },
    ];
  }

  #type(typed: string): void {
    const { geocoder, geocoderType } = this.stage.settings;
    this.#search.abort();
    this.#typed = typed;
    this.#active = 0;
    this.#hasFailed = false;
    if (geocoder) this.#places = undefined;
    if (!typed.trim()) this.#setFilter(undefined);
    else if (!geocoder || geocoderType === 'photon') this.#finding = this.#find();
    this.#setOpen(true);
  }

  async #find(): Promise<void> {
    const { geocoder, geocoderType } = this.stage.settings;
    const typed = this.#typed.trim();
    this.#search.abort();
    const { signal } = (this.#search = new AbortController());
    try {
      const places = geocoder
        ? await (await import('./geocoder.js')).geocode(geocoder, geocoderType, typed, signal)
        : await findBuiltIn(typed, this.stage.text.locale);
      if (!signal.aborted) {
        this.#places = places;
        this.#hasFailed = false;
      }
    } catch {
      if (!signal.aborted) {
        this.#places = undefined;
        this.#hasFailed = true;
      }
    }
    if (!signal.aborted) this.#finding = undefined;
    this.stage.changed();
  }

  #go(place: Place): void {
    this.stage.withoutRefit(() => this.#setFilter(undefined));
    this.#typed = place.name;
    this.stage.showBounds(place.bounds);
  }

  /** The reader's words are only words: nothing in them is read as the query language. */
  #setFilter(typed: string | undefined): void {
    const plain = typed
      ?.replace(/[^\p{L}\p{N}\p{M}]+/gu, ' ')
      .replace(/\b(AND|OR|NOT|TO)\b/g, (word) => word.toLowerCase());
    this.#filter = plain?.trim() || undefined;
    for (const { context } of this.stage.host.model.layers) {
      if (context) context.query = context.query.with(FILTER, this.#filter);
    }
    this.#setOpen(false);
  }

  #followFilter(): void {
    const filter = this.stage.host.model.layers.map(({ context }) => context?.query.get(FILTER)).find(Boolean);
    if (filter !== this.#filter) this.#typed = filter ?? '';
    this.#filter = filter;
  }

  #setOpen(isOpen: boolean): void {
    this.#isOpen = isOpen;
    this.stage.changed();
  }

  readonly #clear = ({ currentTarget }: Event) => {
    (currentTarget as Element).parentElement?.querySelector('input')?.focus();
    this.#type('');
  };

  readonly #handleKey = (event: KeyboardEvent) => {
    const count = this.#choices().length;
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (count === 0 || event.isComposing) return;
    if (step) {
      this.#active = this.#isOpen ? (this.#active + step + count) % count : 0;
      this.#setOpen(true);
    } else if (event.key === 'Enter') void this.#choose();
    else if (event.key === 'Escape' && this.#isOpen) this.#setOpen(false);
    else return;
    event.preventDefault();
  };

  /** A quick typist presses Enter before the places have arrived, and still means the first of them. */
  async #choose(): Promise<void> {
    this.#isOpen = true;
    await this.#finding;
    this.#choices()[this.#active]?.act();
  }
}
