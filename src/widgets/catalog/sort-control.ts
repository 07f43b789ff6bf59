import { css, html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Query } from '../../protocol/query.js';
import { CHEVRON_DOWN, icon } from '../../ui/icon.js';
import type { CatalogText } from './messages.js';

const QUICK = ['modified', 'explore.popularity_score', 'title'] as const;
const ORDERS = ([...QUICK, 'records_count', 'explore.download_count'] as const).flatMap(
  (key) => [key, `-${key}`] as const,
);

export const sortStyles = css`
  .sort > p {
    margin: 0 0 0.35em;
    color: var(--_muted);
    font-size: 0.9em;
  }

  .sort b {
    color: var(--_text);
    font-weight: 500;
  }

  .segments {
    display: flex;
  }

  .segments > .button {
    position: relative;
    flex: auto;
    padding-inline: 0.5em;
    border-radius: 0;
  }

  .segments > .button + .button {
    margin-inline-start: -1px;
  }

  .segments > :first-child {
    border-start-start-radius: var(--_radius);
    border-end-start-radius: var(--_radius);
  }

  .segments > .button:last-child {
    flex: 0 0 2.4em;
    border-start-end-radius: var(--_radius);
    border-end-end-radius: var(--_radius);
  }

  .segments > .button[aria-pressed='true'],
  .segments > .button.chosen {
    z-index: 1;
    border-color: var(--_accent);
    background: var(--_tint);
    color: var(--_accent);
  }

  /* The native menu, unseen over its icon. */
  .segments select {
    position: absolute;
    inset: 0;
    inline-size: 100%;
    background: var(--_surface);
    color: var(--_text);
    opacity: 0;
    cursor: pointer;
  }

  .segments > :has(:focus-visible) {
    outline: 2px solid var(--_accent);
    outline-offset: 2px;
  }
`;

/** The order in effect. Without a choice, a text search puts the best match first, and all else the latest change. */
export function sortOf(query: Query): string | undefined {
  return query.sort ?? (query.get('q') ? undefined : 'modified');
}

export function renderSortControl(text: CatalogText, query: Query, onSort: (sort: string) => void): TemplateResult {
  const sort = sortOf(query);
  const current = sort === undefined ? 'relevance' : ORDERS.find((order) => order === sort);
  const isQuick = QUICK.some((order) => order === sort);
  const offered = query.get('q') ? (['relevance', ...ORDERS] as const) : ORDERS;
  const handleMenu = ({ target }: Event) => onSort((target as HTMLSelectElement).value.replace('relevance', ''));
  return html`<div class="sort" slot="sort" part="sort" role="group" aria-label=${text.say('sort')}>
    <p>${text.say('sort')} <b>${current ? text.say(`sort.${current}`) : sort}</b></p>
    <div class="segments">
      ${QUICK.map(
        (order) =>
          html`<button class="button" aria-pressed=${order === sort} @click=${() => onSort(order)}>
            ${text.say(`quick.${order}`)}
          </button>`,
      )}
      <span class=${isQuick ? 'button' : 'button chosen'}>
        ${icon(CHEVRON_DOWN)}
        <select aria-label=${text.say('allSorts')} @change=${handleMenu}>
          ${offered.map(
            (order) =>
              html`<option value=${order} .selected=${live(order === current)}>${text.say(`sort.${order}`)}</option>`,
          )}
        </select>
      </span>
    </div>
  </div>`;
}
