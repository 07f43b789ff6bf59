import { css, html, nothing, type TemplateResult } from 'lit';
import { LONGEST } from '../../protocol/account.js';
import type { Actions } from './actions.js';

export const formStyles = css`
  form {
    display: grid;
    gap: 0.9em;
    max-inline-size: 36em;
  }

  .field {
    display: grid;
    gap: 0.25em;
  }

  .field > span {
    font-weight: 500;
  }

  .field textarea {
    resize: vertical;
  }

  .quiet-text,
  .field small {
    color: var(--_muted);
    font-size: 0.93em;
  }

  .buttons {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em;
    align-items: center;
  }

  p {
    margin: 0;
    overflow-wrap: anywhere;
  }

  /* Out of the layout but not out of the page, so that a screen reader hears what comes into it. */
  .outcome:not(:has(p)) {
    position: absolute;
  }

  .news,
  .failure {
    padding: 0.6em 0.8em;
    border-inline-start: 3px solid var(--_accent);
    border-radius: var(--_radius);
    background: var(--_tint);
  }

  .failure {
    border-color: var(--_danger);
    background: color-mix(in srgb, var(--_danger) 8%, var(--_surface));
  }
`;

interface FieldOptions {
  readonly type?: 'text' | 'url' | 'password' | 'long';
  readonly isOptional?: boolean;
  readonly hint?: string;
  readonly autocomplete?: 'username' | 'current-password';
}

export function renderField(name: string, label: string, options: FieldOptions = {}): TemplateResult {
  const { type = 'text', isOptional, hint, autocomplete } = options;
  const control =
    type === 'long'
      ? html`<textarea
          class="input"
          name=${name}
          rows="3"
          dir="auto"
          maxlength=${LONGEST.text}
          ?required=${!isOptional}
        ></textarea>`
      : html`<input
          class="input"
          name=${name}
          type=${type}
          dir=${type === 'url' ? 'ltr' : 'auto'}
          placeholder=${type === 'url' ? 'https://' : nothing}
          maxlength=${type === 'text' ? LONGEST.name : LONGEST.url}
          autocomplete=${autocomplete ?? 'off'}
          autocapitalize=${autocomplete ? 'none' : nothing}
          ?required=${!isOptional}
        />`;
  return html`<label class="field"
    ><span>${label}</span>${control}${hint ? html`<small>${hint}</small>` : nothing}</label
  >`;
}

/** It stays focusable while the form is sent. */
export function renderSubmit(label: string, { isBusy }: Actions): TemplateResult {
  return html`<button class="button primary" aria-disabled=${isBusy}>${label}</button>`;
}

export function dayOf(time: string, locale: string): string {
  const date = new Date(time);
  return Number.isNaN(date.getTime()) ? '' : date.toLocaleDateString(locale, { dateStyle: 'medium' });
}
