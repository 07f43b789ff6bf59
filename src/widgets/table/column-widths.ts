import type { Field } from '../../protocol/dataset.js';
import { valueIn } from '../../protocol/fields.js';
import type { DataRecord } from '../../protocol/responses.js';
import { formatValue } from '../../ui/format.js';

const MOST_CHARACTERS = 36;

/** Remembers each column's longest text. Columns sized by the rows in view alone would shift with every scroll. */
export class ColumnWidths {
  readonly #characters = new Map<string, number>();
  readonly #seen = new WeakSet<DataRecord>();

  note(record: DataRecord | undefined, columns: readonly Field[], locale: string): void {
    if (!record || this.#seen.has(record)) return;
    this.#seen.add(record);
    for (const field of columns) {
      const { length } = formatValue(valueIn(record.fields, field), field, locale);
      this.#characters.set(
        field.name,
        Math.max(this.#characters.get(field.name) ?? 0, Math.min(length, MOST_CHARACTERS)),
      );
    }
  }

  /** A CSS length, padding included. An average letter is narrower than the digit that `ch` measures. */
  of(field: Field): string {
    return `calc(${(this.#characters.get(field.name) ?? 0) * 0.9}ch + 1.5em)`;
  }
}
