import { html, nothing, type ReactiveElement, type TemplateResult } from 'lit';
import { messageOf } from '../../protocol/errors.js';
import { errorHeadline } from '../../ui/states.js';

export type FormValues = Readonly<Partial<Record<string, string>>>;

interface Outcome {
  readonly name: string;
  readonly news?: string | undefined;
  readonly error?: unknown;
}

/** Runs an element's writes one at a time, and keeps how the last one went, to be shown beside its control. */
export class Actions {
  readonly #host: ReactiveElement;
  readonly #onDone: () => void;
  #isBusy = false;
  #outcome: Outcome | undefined;

  constructor(host: ReactiveElement, onDone: () => void) {
    this.#host = host;
    this.#onDone = onDone;
  }

  get isBusy(): boolean {
    return this.#isBusy;
  }

  /** A text that `work` gives is shown as news of its success. */
  async run(name: string, work: () => Promise<unknown>): Promise<void> {
    if (this.#isBusy) return;
    this.#isBusy = true;
    this.forget();
    try {
      const news = await work();
      this.#outcome = { name, news: typeof news === 'string' ? news : undefined };
      this.#onDone();
    } catch (error) {
      this.#outcome = { name, error };
    }
    this.#isBusy = false;
    this.#host.requestUpdate();
  }

  /** A listener for `submit`. What was typed stays in the form unless it was taken. */
  submitter(name: string, work: (values: FormValues) => Promise<unknown>): (event: SubmitEvent) => void {
    return (event) => {
      event.preventDefault();
      const form = event.currentTarget as HTMLFormElement;
      const values = Object.fromEntries(new FormData(form)) as FormValues;
      void this.run(name, () => work(values).then((news) => (form.reset(), news)));
    };
  }

  forget(): void {
    this.#outcome = undefined;
    this.#host.requestUpdate();
  }

  /** `explain` may give a failure better words than the server's. */
  renderOutcome(name: string, locale: string, explain?: (error: unknown) => string | undefined): TemplateResult {
    const { news, error } = this.#outcome?.name === name ? this.#outcome : { news: undefined, error: undefined };
    const reason = () =>
      explain?.(error) ?? html`<strong>${errorHeadline(locale, error)}</strong> <bdi>${messageOf(error)}</bdi>`;
    return html`<div class="outcome" role="status">${news ? html`<p class="news">${news}</p>` : nothing}</div>
      ${error ? html`<p class="failure" part="error" role="alert">${reason()}</p>` : nothing}`;
  }
}
