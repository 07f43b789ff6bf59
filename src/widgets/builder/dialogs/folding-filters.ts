import { html, type ReactiveControllerHost, type TemplateResult } from 'lit';
import { icon } from '../../../ui/icon.js';
import { FILTER } from '../controls/icons.js';

/** The filters of `browseStyles`: a column, or where there is no room a button that unfolds them above the results. */
export class FoldingFilters {
  readonly #host: ReactiveControllerHost;
  #isUnfolded = false;

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
  }

  render(label: string, filters: unknown): TemplateResult {
    return html`<button class="button unfold" aria-expanded=${this.#isUnfolded} @click=${this.#toggle}>
        ${icon(FILTER)} ${label}
      </button>
      <div class="filters stack">${filters}</div>`;
  }

  readonly #toggle = () => {
    this.#isUnfolded = !this.#isUnfolded;
    this.#host.requestUpdate();
  };
}
