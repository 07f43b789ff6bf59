import { Task, TaskStatus } from '@lit/task';
import { css, html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { define, OdsElement } from '../../ui/element.js';
import { FocusKeeper } from '../../ui/focus-keeper.js';
import { Localize } from '../../ui/localize.js';
import { renderBusy, renderError, renderLoading, stateStyles } from '../../ui/states.js';
import type { OpenDataset } from '../context/dataset-context.js';
import type { Source } from '../context/sources.js';
import { withoutCredentials } from '../share/codes.js';
import '../share/copy-box.js';
import { renderApiForm } from './api-form.js';
import { FIRST_REQUEST, readableReply, requestPath, withQuery, type ApiRequest } from './api-request.js';
import { messages } from './messages.js';
import { otherApiStyles, renderOtherApis } from './other-apis.js';

const LONGEST_REPLY = 100_000;

const styles = css`
  p {
    margin: 0 0 1em;
    color: var(--_muted);
  }

  .console {
    display: flex;
    flex-wrap: wrap;
    gap: 1.5em;
    align-items: start;
  }

  form {
    display: grid;
    flex: 1 1 19em;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 0.8em;
    align-items: end;
  }

  .wide {
    grid-column: 1 / -1;
  }

  label {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.2em;
  }

  fieldset,
  legend {
    min-inline-size: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }

  code,
  pre {
    font-family: ui-monospace, Menlo, Consolas, monospace;
    font-size: 0.82em;
  }

  code {
    padding: 0.1em 0.4em;
    border-radius: var(--_radius);
    background: var(--_subtle);
    color: var(--_muted);
  }

  .checks label {
    display: inline-flex;
    gap: 0.4em;
    align-items: center;
    min-block-size: 28px;
    margin-inline-end: 1em;
  }

  .pair {
    display: grid;
    grid-template-columns: 1fr 1fr auto;
    gap: 0.3em;
    margin-block: 0.3em;
  }

  .outcome {
    flex: 2 1 24em;
    min-inline-size: 0;
  }

  h2 {
    margin: 0 0 0.2em;
    font: inherit;
  }

  header {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1em;
    justify-content: space-between;
    margin-block-start: 0.8em;
  }

  [role='status'] {
    color: var(--_muted);
    font-size: 0.9em;
  }

  .reply {
    position: relative;
    overflow: auto;
    block-size: 27em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_subtle);
  }

  pre {
    margin: 0;
    padding: 0.9em;
  }
`;

/** The API tab: builds a query from the page's filters, runs it, and shows its address and the reply. */
class ApiConsole extends OdsElement {
  static override styles = [OdsElement.styles, stateStyles, styles, otherApiStyles];

  /** The dataset, with the query of the selection. */
  @property({ attribute: false }) opened?: OpenDataset;
  @property({ attribute: false }) source?: Source;

  @state() private request: ApiRequest = FIRST_REQUEST;

  readonly #text = new Localize(this, messages);
  readonly #reply = new Task(this, {
    autoRun: false,
    task: async ([{ client }, path]: readonly [OpenDataset, string], { signal }) => {
      const started = performance.now();
      const [endpoint = '', query] = path.split('?');
      const response = await client.request(endpoint, { query, signal });
      const text = await response.text();
      return {
        status: response.status,
        milliseconds: Math.round(performance.now() - started),
        text: readableReply(text),
      };
    },
  });

  constructor() {
    super();
    new FocusKeeper(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#reply.abort();
  }

  protected override willUpdate(changes: PropertyValues<this>): void {
    if (!this.opened || !changes.has('opened')) return;
    this.request = withQuery(this.request, this.opened.query);
    this.#run();
  }

  protected override render(): unknown {
    const { opened, source, request } = this;
    if (!opened || !source) return nothing;
    const text = this.#text;
    // A backend in a worker has an address of its own, which means nothing to readers.
    const base = source.kind === 'portal' ? new URL('./', source.location).href : opened.client.address;
    return html`<p>${text.say(source.kind === 'domain' ? 'api.intro' : 'api.standalone')}</p>
      <div class="console">
        <form @submit=${this.#run}>
          ${renderApiForm({ text, dataset: opened.dataset, request, onChange: (changed) => (this.request = changed) })}
          <button class="button primary wide">${text.say('api.run')}</button>
        </form>
        <div class="outcome">
          <h2>${text.say('api.url')}</h2>
          <ods-copy-box
            rows="3"
            label=${text.say('api.url')}
            .value=${withoutCredentials(base) + requestPath(request, opened.api.id)}
          ></ods-copy-box>
          ${this.#renderReply()}
        </div>
      </div>
      ${renderOtherApis(text, opened.dataset, source.kind, withoutCredentials(base))}`;
  }

  #renderReply(): TemplateResult {
    const { value: reply, error, status } = this.#reply;
    const { locale } = this.#text;
    const isCut = reply && reply.text.length > LONGEST_REPLY;
    const renderNone = () => (status === TaskStatus.ERROR ? renderError(locale, error) : renderLoading(locale));
    return html`<header>
        <h2 id="reply">${this.#text.say('api.reply')}</h2>
        <span role="status">
          ${reply && this.#text.say('api.answered', reply)}
          ${isCut ? this.#text.say('api.cut', { count: LONGEST_REPLY }) : nothing}
        </span>
      </header>
      <div class="reply" dir="ltr" tabindex="0" role="group" aria-labelledby="reply">
        ${renderBusy(status === TaskStatus.PENDING && reply !== undefined)}
        ${reply ? html`<pre>${reply.text.slice(0, LONGEST_REPLY)}</pre>` : renderNone()}
      </div>`;
  }

  #run(event?: Event): void {
    event?.preventDefault();
    if (this.opened) void this.#reply.run([this.opened, requestPath(this.request, this.opened.api.id)]);
  }
}

define('ods-api-console', ApiConsole);
