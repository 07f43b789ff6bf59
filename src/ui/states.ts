import { css, html, nothing, type TemplateResult } from 'lit';
import { ApiError, messageOf } from '../protocol/errors.js';
import type { ReadingProgress } from '../protocol/reading.js';
import { ALERT, icon } from './icon.js';
import { commonMessages } from './messages.js';
import { translate } from './translations.js';

export const stateStyles = css`
  .state {
    display: flex;
    flex-direction: column;
    gap: 0.5em;
    align-items: center;
    justify-content: center;
    padding: 1.25em 1em;
    color: var(--_muted);
    text-align: center;
    overflow-wrap: anywhere;
  }

  .state p {
    max-inline-size: 38em;
    margin: 0;
  }

  .state strong,
  .state .button {
    color: var(--_text);
  }

  .state > .icon {
    color: var(--_danger);
    font-size: 1.4em;
  }

  .spinner {
    inline-size: 1.5em;
    block-size: 1.5em;
    border: 2px solid var(--_border);
    border-block-start-color: var(--_accent);
    border-radius: 50%;
    animation: spin 0.8s linear infinite;
  }

  /* Over old content while the new loads. The delay keeps quick answers from flickering. */
  .busy-bar {
    position: absolute;
    z-index: 5;
    inset: 0 0 auto;
    block-size: 2px;
    background: linear-gradient(90deg, transparent, var(--_accent), transparent) -100% 0 / 50% no-repeat;
    animation: sweep 1.2s 0.2s linear infinite;
  }

  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }

  @keyframes sweep {
    to {
      background-position: 200% 0;
    }
  }
`;

export function renderLoading(locale: string, progress?: ReadingProgress): TemplateResult {
  const loading = translate(locale, commonMessages, 'loading');
  return html`<div class="state" part="loading">
    ${
      progress?.fraction === undefined
        ? html`<span class="spinner"></span>`
        : html`<progress value=${progress.fraction} aria-label=${loading}></progress>`
    }
    <p>${progress?.rows ? translate(locale, commonMessages, 'reading', { count: progress.rows }) : loading}</p>
  </div>`;
}

/** The bar over old content while the new loads. */
export function renderBusy(isBusy: boolean): TemplateResult | typeof nothing {
  return isBusy ? html`<div class="busy-bar"></div>` : nothing;
}

export function renderEmpty(title: string, advice?: string): TemplateResult {
  return html`<div class="state" part="empty">
    <p><strong>${title}</strong></p>
    ${advice ? html`<p>${advice}</p>` : nothing}
  </div>`;
}

/** Whether asking again may help, which it cannot if the request itself is at fault. */
export function canRetry(error: unknown): boolean {
  return !(error instanceof ApiError && (error.kind === 'settings' || error.kind === 'bad-request'));
}

/** Says what happened and what to do next. */
export function renderError(locale: string, error: unknown, retry?: () => void): TemplateResult {
  return html`<div class="state" part="error" role="alert">
    ${icon(ALERT)}
    <p><strong>${errorHeadline(locale, error)}</strong></p>
    <p dir="auto">${messageOf(error)}</p>
    ${
      retry && canRetry(error)
        ? html`<button class="button" @click=${retry}>${translate(locale, commonMessages, 'retry')}</button>`
        : nothing
    }
  </div>`;
}

export function errorHeadline(locale: string, error: unknown): string {
  if (!(error instanceof ApiError)) return translate(locale, commonMessages, 'error.unexpected');
  const time = error.resetsAt?.toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short' });
  return translate(locale, commonMessages, time ? 'error.quota-until' : `error.${error.kind}`, time ? { time } : {});
}
