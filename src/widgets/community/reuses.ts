import { css, html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { account } from '../../client/account-api.js';
import type { Reuse } from '../../protocol/account.js';
import { OdsElement } from '../../ui/element.js';
import { linkTarget } from '../../ui/links.js';
import { Localize } from '../../ui/localize.js';
import { renderError, renderLoading, stateStyles } from '../../ui/states.js';
import { Actions } from '../account/actions.js';
import { dayOf, formStyles, renderField, renderSubmit } from '../account/forms.js';
import { openSession, unlessAbsent, type OpenSession } from '../account/session.js';
import { ContextConsumer, type ContextReference } from '../context/context-consumer.js';
import { ContextTask } from '../context/context-task.js';
import { messages } from './messages.js';

const PAGE_SIZE = 12;

const styles = css`
  .all {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.9em;
  }

  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 17em), 1fr));
    gap: 0.8em;
    margin: 0;
    padding: 0;
    list-style: none;
  }

  li {
    display: flex;
    flex-direction: column;
    gap: 0.35em;
    padding: 0.9em 1em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
  }

  form {
    padding: 1em;
    border-radius: var(--_radius);
    background: var(--_subtle);
  }

  #form-title,
  li > :first-child {
    font-weight: 600;
  }

  li > :last-child {
    margin-block-start: auto;
  }
`;

/**
 * What others have made with a dataset, once approved, and a form to submit more. In a catalog context it lists the
 * reuses of every dataset. There is no form where the portal has no accounts.
 * @tag ods-reuses
 * @csspart reuse - One reuse.
 * @csspart form - The form to submit one.
 */
export class OdsReuses extends OdsElement {
  static override styles = [OdsElement.styles, stateStyles, formStyles, styles];

  /** The name of a dataset or catalog context. The nearest by default. */
  @property() context: ContextReference;

  @state() private rows = PAGE_SIZE;
  @state() private isWriting = false;

  readonly #text = new Localize(this, messages);
  readonly #consumer = new ContextConsumer(this, () => this.context);
  readonly #actions = new Actions(this, () => void this.#showForm(false));
  readonly #loaded = new ContextTask(this, this.#consumer, {
    key: () => this.rows,
    load: async (context, signal) => {
      const dataset = context.type === 'dataset' ? (await context.open()).dataset.datasetid : undefined;
      const session = dataset === undefined ? undefined : await openSession(this, context, signal);
      const api = account((await context.open()).client);
      const found = await api.reuses({ dataset, rows: this.rows, signal }).catch(unlessAbsent);
      // A vendor's portal lists those of every dataset, whatever it is asked.
      const reuses = (found?.reuses ?? []).filter((reuse) => reuse.dataset.id === (dataset ?? reuse.dataset.id));
      return { dataset, session, reuses, hasMore: (found?.nhits ?? 0) > this.rows };
    },
  });

  override render(): TemplateResult {
    const { value, error, retry } = this.#loaded;
    const text = this.#text;
    if (!value) return error ? renderError(text.locale, error, retry) : renderLoading(text.locale);
    const { dataset, session, reuses, hasMore } = value;
    const more = html`<div>
      <button class="button" @click=${() => (this.rows += PAGE_SIZE)}>${text.say('more')}</button>
    </div>`;
    return html`<div class="all">
      ${
        reuses.length > 0
          ? html`<ul>
              ${reuses.map((reuse) => this.#renderReuse(reuse, dataset === undefined))}
            </ul>`
          : html`<p class="quiet-text" part="empty">${text.say('none')}</p>`
      }
      ${hasMore ? more : nothing}${dataset && session?.hasAccounts ? this.#renderSubmission(session, dataset) : nothing}
      ${this.#actions.renderOutcome('reuse', text.locale)}
    </div>`;
  }

  #renderReuse({ title, url, description, created_at, dataset, user }: Reuse, namesDataset: boolean): TemplateResult {
    const author = [user.first_name, user.last_name].join(' ').trim() || user.username;
    const facts = [namesDataset && dataset.title, author, dayOf(created_at, this.#text.locale)].filter(Boolean);
    return html`<li part="reuse">
      <p dir="auto">
        <a href=${linkTarget(url) ?? nothing} target="_blank" rel="noopener noreferrer nofollow ugc">${title}</a>
      </p>
      ${description ? html`<p dir="auto">${description}</p>` : nothing}
      <p class="quiet-text">${facts.map((fact, index) => html`${index > 0 ? ' · ' : ''}<bdi>${fact}</bdi>`)}</p>
    </li>`;
  }

  #renderSubmission({ api, user, signInLink }: OpenSession, dataset: string): TemplateResult {
    const [text, actions] = [this.#text, this.#actions];
    if (!user) return html`<p><a href=${signInLink()}>${text.say('signInToSubmit')}</a></p>`;
    if (!this.isWriting) {
      return html`<div>
        <button class="button" id="start" @click=${() => this.#showForm(true)}>${text.say('start')}</button>
      </div>`;
    }
    const handleSubmit = actions.submitter('reuse', async ({ title = '', url = '', description }) => {
      await api.submitReuse(dataset, { title, url, description });
      return text.say('thanks');
    });
    return html`<form part="form" aria-labelledby="form-title" @submit=${handleSubmit}>
      <p id="form-title">${text.say('start')}</p>
      ${renderField('title', text.say('title'))}${renderField('url', text.say('url'), { type: 'url' })}
      ${renderField('description', text.say('description'), { type: 'long', isOptional: true })}
      <p class="quiet-text">${text.say('review')}</p>
      <div class="buttons">
        ${renderSubmit(text.say('submit'), actions)}
        <button type="button" class="button" @click=${() => this.#showForm(false)}>${text.say('cancel')}</button>
      </div>
    </form>`;
  }

  async #showForm(isShown: boolean): Promise<void> {
    this.isWriting = isShown;
    if (isShown) this.#actions.forget();
    await this.updateComplete;
    this.renderRoot.querySelector<HTMLElement>('input, #start')?.focus();
  }
}
