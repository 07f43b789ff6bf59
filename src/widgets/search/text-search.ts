import { css, html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { ApiError } from '../../protocol/errors.js';
import { readAttribute } from '../../ui/attributes.js';
import { renderBusy, renderError } from '../../ui/states.js';
import { ContextConsumer } from '../context/context-consumer.js';
import { CountAnnouncer } from '../context/count-announcer.js';
import type { AnyContext } from '../context/declarations.js';
import { SearchField } from './search-field.js';
import { excerptAround, holdsSyntax, queryOfText, quote, textOfQuery } from './search-text.js';

const styles = css`
  #fault {
    display: grid;
    gap: 0.3em;
    justify-items: start;
    margin-block-start: 0.5em;
    padding-inline-start: 0.7em;
    border-inline-start: 3px solid var(--_danger);
    overflow-wrap: anywhere;
  }

  strong {
    color: var(--_danger);
    font-weight: 600;
  }

  code {
    white-space: pre-wrap;
  }

  mark {
    background: var(--_danger);
    color: var(--_surface);
  }
`;

interface Refusal {
  readonly text: string;
  readonly error: ApiError;
  /** The index in the text of the character at fault. A portal does not give it. */
  readonly position: number | undefined;
}

/**
 * A box that filters one or more contexts by text, or by the query language, when the reader submits it.
 * @tag ods-text-search
 * @attr NAME-field - The field to search in the context `NAME`.
 * @attr autofocus - Takes the focus when the page opens.
 * @csspart input - The text box.
 * @csspart reset - The button that clears it.
 * @csspart submit - The search button.
 * @csspart fault - What is wrong with a malformed search.
 */
export class OdsTextSearch extends SearchField {
  static override styles = [SearchField.styles, styles];

  /** Searches this field alone, for whole words. */
  @property() field?: string;
  /** Writes `q.SUFFIX` in place of `q`, so that several boxes add up. */
  @property() suffix?: string;

  @state() private refusal: Refusal | undefined;
  @state() private trial: AbortController | undefined;

  readonly #consumer = new ContextConsumer(this, () => this.context);
  /** The search that the context had when the box last followed it. */
  #applied = '';

  constructor() {
    super();
    new CountAnnouncer(this, this.#consumer);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#endTrial();
  }

  protected override willUpdate(): void {
    this.#consumer.resolve();
    const searches = this.#consumer.all.map((context) =>
      textOfQuery(context.query.get(this.#key), this.#fieldOf(context)),
    );
    const applied = searches.find(Boolean) ?? '';
    if (applied === this.#applied) return;
    this.draft = this.#applied = applied;
    // A search from a link or from the markup may be malformed too.
    void this.#isAccepted(applied);
  }

  protected override render(): unknown {
    if (this.#consumer.fault) return renderError(this.text.locale, this.#consumer.fault);
    return html`<form role="search" @submit=${this.#handleSubmit}>
        ${this.renderField(this.refusal && 'fault')} ${renderBusy(this.trial !== undefined)}
      </form>
      ${this.refusal && this.#renderRefusal(this.refusal)}`;
  }

  /** @internal */
  protected override handleInput(text: string): void {
    super.handleInput(text);
    // An empty box over filtered results would mislead.
    if (text === '') this.#apply('');
  }

  get #key(): string {
    return this.suffix ? `q.${this.suffix}` : 'q';
  }

  #fieldOf(context: AnyContext): string | undefined {
    return (readAttribute(this, `${context.name}-field`) ?? this.field)?.trim();
  }

  #renderRefusal({ text, error, position }: Refusal): TemplateResult {
    const [before, fault, after] = excerptAround(text, position ?? 0);
    const isPlaced = position !== undefined;
    const canQuote = !this.#consumer.all.some((context) => this.#fieldOf(context));
    return html`<div id="fault" part="fault" role="alert">
      <strong>${this.text.say(isPlaced ? 'malformedAt' : 'malformed', { position: (position ?? 0) + 1 })}</strong>
      ${isPlaced ? html`<code dir="auto">${before}<mark>${fault}</mark>${after}</code>` : nothing}
      <span dir="auto">${error.message}</span>
      <button class="button" ?hidden=${!canQuote} @click=${() => this.#submit(quote(text))}>
        ${this.text.say('literally')}
      </button>
    </div>`;
  }

  #handleSubmit(event: Event): void {
    event.preventDefault();
    void this.#submit(this.draft.trim());
  }

  async #submit(text: string): Promise<void> {
    if (this.refusal) this.input?.focus();
    this.draft = text;
    if (await this.#isAccepted(text)) this.#apply(text);
    const position = this.refusal?.position;
    if (position !== undefined && this.draft === text) this.input?.setSelectionRange(position, position);
  }

  #apply(text: string): void {
    this.#endTrial();
    this.#applied = text;
    for (const context of this.#consumer.all) {
      const field = this.#fieldOf(context);
      // Emptying the box leaves alone a search that it never showed.
      if (!text && !textOfQuery(context.query.get(this.#key), field)) continue;
      context.query = context.query.with(this.#key, queryOfText(text, field));
    }
  }

  #endTrial(): void {
    this.trial?.abort();
    this.trial = this.refusal = undefined;
  }

  /** Tries a doubtful search on its own first, since a refused one would blank every widget of the context. */
  async #isAccepted(text: string): Promise<boolean> {
    this.#endTrial();
    const { signal } = (this.trial = new AbortController());
    const refusals = await Promise.all(this.#consumer.all.map((context) => this.#try(context, text, signal)));
    if (signal.aborted) return false;
    this.trial = undefined;
    this.refusal = refusals.find(Boolean);
    return !this.refusal;
  }

  async #try(context: AnyContext, text: string, signal: AbortSignal): Promise<Refusal | undefined> {
    const field = this.#fieldOf(context);
    const isDoubtful = holdsSyntax(text) || (text && field && context.field(field)?.type !== 'text');
    try {
      if (isDoubtful) await context.search({ query: { q: queryOfText(text, field) }, rows: 0, signal });
    } catch (error) {
      // Any other failure is not the text's fault, and the widgets will report it.
      if (error instanceof ApiError && error.kind === 'bad-request') {
        return { text, error, position: error.query === text ? error.position : undefined };
      }
    }
    return undefined;
  }
}
