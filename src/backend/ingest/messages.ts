import { ApiError } from '../../protocol/errors.js';
import type { ReadingWarning } from '../../protocol/reading.js';
import { isNear } from '../table/slips.js';

const LONGEST_QUOTE = 60;

/** How many of the lines concerned a warning lists. */
export const LINES_LISTED = 10;

/** A reason not to read a file, in whole sentences. The file's name is put before it later. */
export function fileError(message: string, cause?: unknown): ApiError {
  return new ApiError('file', message, { cause });
}

/** Quotes a value. The result is a copy: a slice would keep the whole of a column's text alive. */
export function quote(text: string): string {
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);
}

export function quoteSome(texts: readonly string[], most = 5): string {
  return texts.slice(0, most).map(quote).join(', ') + (texts.length > most ? ', …' : '');
}

/** Such as "1 row" or "2,500 rows". */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${count.toLocaleString('en')} ${count === 1 ? singular : plural}`;
}

/** Counts the lines on which something happens, and keeps the first few. */
export class Occurrences {
  count = 0;
  readonly lines: number[] = [];

  add(line: number): void {
    if (this.count++ < LINES_LISTED) this.lines.push(line);
  }

  warning(message: string): ReadingWarning {
    return { message, count: this.count, lines: this.lines };
  }
}

/** A question to end a message with, if one of the choices is only a slip away from the word. */
export function suggestion(word: string, choices: readonly string[]): string {
  const plain = (text: string) => text.toLowerCase().replace(/[\s_-]/g, '');
  const allowed = word.length > 5 ? [0, 1, 2] : [0, 1];
  const [nearest] = allowed.flatMap((slips) => choices.filter((choice) => isNear(plain(word), plain(choice), slips)));
  return nearest ? ` Did you mean ${quote(nearest)}?` : '';
}
