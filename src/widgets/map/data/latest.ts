/** Holds the answer to the latest question. Asking it again costs nothing, and asking another cancels it. */
export class Latest<Answer> {
  #held: { key: string; answer: Promise<Answer>; control: AbortController } | undefined;

  /** The question is compared as JSON. A failure is not held. */
  get(question: unknown, load: (signal: AbortSignal) => Promise<Answer>): Promise<Answer> {
    const key = JSON.stringify(question);
    if (this.#held?.key === key) return this.#held.answer;
    this.cancel();
    const control = new AbortController();
    const held = (this.#held = { key, control, answer: load(control.signal) });
    held.answer.catch(() => this.#held === held && this.cancel());
    return held.answer;
  }

  cancel(): void {
    this.#held?.control.abort();
    this.#held = undefined;
  }
}
