const MOST_STEPS = 200;

/** A value, with the steps that led to it and those that were undone. */
export class History<Value> {
  #present: Value;
  #past: Value[] = [];
  #future: Value[] = [];
  #gesture: string | undefined;

  constructor(first: Value) {
    this.#present = first;
  }

  get present(): Value {
    return this.#present;
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  /** Changes that name one `gesture` in a row, such as dragging a slider or typing a title, make one step. */
  record(value: Value, gesture?: string): void {
    if (gesture === undefined || gesture !== this.#gesture) {
      this.#past = [...this.#past, this.#present].slice(-MOST_STEPS);
    }
    this.#present = value;
    this.#future = [];
    this.#gesture = gesture;
  }

  endGesture(): void {
    this.#gesture = undefined;
  }

  undo(): void {
    this.#step(this.#past, this.#future);
  }

  redo(): void {
    this.#step(this.#future, this.#past);
  }

  #step(from: Value[], to: Value[]): void {
    if (from.length === 0) return;
    to.push(this.#present);
    this.#present = from.pop()!;
    this.endGesture();
  }
}
