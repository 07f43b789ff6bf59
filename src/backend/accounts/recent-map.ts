/** Keeps only the values that were used last, so that requests cannot fill the memory. */
export class RecentMap<Value> {
  readonly #values = new Map<string, Value>();
  readonly #capacity: number;
  readonly #weigh: (value: Value) => number;
  #weight = 0;

  /** The newest value is kept whatever it weighs. */
  constructor(capacity: number, weigh: (value: Value) => number = () => 1) {
    this.#capacity = capacity;
    this.#weigh = weigh;
  }

  has(key: string): boolean {
    return this.#values.has(key);
  }

  obtain(key: string, make: () => Value): Value {
    const value = this.#values.get(key) ?? make();
    this.delete(key);
    this.#weight += this.#weigh(value);
    while (this.#weight > this.#capacity && this.#values.size > 0) this.delete(this.#values.keys().next().value!);
    this.#values.set(key, value);
    return value;
  }

  delete(key: string): void {
    if (this.#values.has(key)) this.#weight -= this.#weigh(this.#values.get(key)!);
    this.#values.delete(key);
  }
}
