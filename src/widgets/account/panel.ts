import { html, nothing, type TemplateResult } from 'lit';
import type { AccountApi } from '../../client/account-api.js';
import type { AccountOverview, DatasetName } from '../../protocol/account.js';
import type { Actions } from './actions.js';
import type { AccountText } from './messages.js';

/** What is shown once only, after the form called `form` made it. */
export interface Secret {
  readonly form: string;
  /** That of the key or application that it belongs to. */
  readonly id: string;
  readonly values: readonly (readonly [label: string, value: string])[];
}

/** Something that cannot be undone, and so is asked about first. */
export interface Removal {
  /** Set for a key or an application, whose secret may still be shown. */
  readonly id?: string;
  readonly verb: string;
  readonly name: string;
  readonly consequence: string;
  readonly remove: () => Promise<void>;
}

/** What each tab of the account page is drawn from. */
export interface Panel {
  readonly api: AccountApi;
  readonly overview: AccountOverview;
  readonly isAdmin: boolean;
  readonly text: AccountText;
  readonly actions: Actions;
  readonly secret: Secret | undefined;
  readonly reveal: (secret: Secret) => void;
  readonly confirm: (removal: Removal) => void;
  readonly linkToDataset: (id: string) => string | undefined;
  readonly address: string;
}

/** The name under which the outcome of any row's button is shown. */
export const ROW_ACTION = 'row';

export function renderSection(title: string, ...content: unknown[]): TemplateResult {
  return html`<section>
    <h2>${title}</h2>
    ${content}
  </section>`;
}

export const renderNote = (note: string): TemplateResult => html`<p class="quiet-text">${note}</p>`;

export function renderRows(rows: readonly TemplateResult[], whenEmpty: string): TemplateResult {
  return rows.length > 0
    ? html`<ul class="rows">
        ${rows}
      </ul>`
    : html`<p class="none" part="empty">${whenEmpty}</p>`;
}

export function renderRow(title: unknown, details: readonly unknown[], buttons?: unknown): TemplateResult {
  return html`<li>
    <div>
      <p class="row-title"><bdi>${title}</bdi></p>
      ${details.filter(Boolean).map((detail) => html`<p class="quiet-text">${detail}</p>`)}
    </div>
    ${buttons ? html`<div class="buttons">${buttons}</div>` : nothing}
  </li>`;
}

/** A list has many buttons of one verb, so each is also named after its row. */
export function renderRowButton(verb: string, name: string, onClick: () => unknown): TemplateResult {
  return html`<button class="button" aria-label="${verb}: ${name}" @click=${onClick}>${verb}</button>`;
}

export function renderRemoval({ confirm }: Panel, removal: Removal): TemplateResult {
  return renderRowButton(removal.verb, removal.name, () => confirm(removal));
}

export function renderDatasetLink({ linkToDataset }: Panel, { id, title }: DatasetName): TemplateResult {
  const href = linkToDataset(id);
  return href ? html`<a href=${href}><bdi>${title}</bdi></a>` : html`<bdi>${title}</bdi>`;
}

/** How a form went: the secret that it made, or its failure. */
export function renderResult({ secret, text, actions }: Panel, form: string): TemplateResult {
  const renderValue = ([label, value]: Secret['values'][number]) =>
    html`<p class="row-title">${label}</p>
      <ods-copy-box label=${label} rows="1" .value=${value}></ods-copy-box>`;
  return html`${actions.renderOutcome(form, text.locale)}
  ${
    secret?.form === form
      ? html`<div class="secret" role="alert">
          <p>${text.say('copyNow')}</p>
          ${secret.values.map(renderValue)}
        </div>`
      : nothing
  }`;
}
