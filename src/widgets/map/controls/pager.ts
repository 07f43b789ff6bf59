import { html, type TemplateResult } from 'lit';
import { CHEVRON_BACK, CHEVRON_FORWARD, icon } from '../../../ui/icon.js';
import type { MapText } from '../messages.js';

interface Paging {
  /** From 0. */
  readonly page: number;
  readonly pages: number;
  readonly subject?: 'record' | 'caption';
  /** Stands in for "1 / 3". */
  readonly position?: string;
  readonly turn: (page: number) => void;
}

/** It goes round from the last page to the first, so neither button is ever disabled under the focus. */
export function renderPager(text: MapText, { page, pages, subject, position, turn }: Paging): TemplateResult {
  const button = (way: 'previous' | 'next', path: string, step: number) =>
    html`<button
      class="button quiet"
      aria-label=${text.say(subject ? `${subject}.${way}` : way)}
      @click=${() => turn((page + step + pages) % pages)}
    >
      ${icon(path, { directed: true })}
    </button>`;
  return html`<div class="pager">
    ${button('previous', CHEVRON_BACK, -1)}
    <span aria-live="polite">${position ?? text.say('page', { page: page + 1, pages })}</span>
    ${button('next', CHEVRON_FORWARD, 1)}
  </div>`;
}
