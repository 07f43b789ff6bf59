import { MAX_QUERY_LENGTH } from '../../protocol/limits.js';

/** Text in quotes, as a pattern's source. */
export const QUOTED = String.raw`"(?:\\.|[^"\\])*"`;

export function quote(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&')}"`;
}

/** Takes off the quotes around a text, if it has any. */
export function unquote(text: string): string {
  return /^(["']).*\1$/s.test(text) ? text.slice(1, -1).replace(/\\(["'\\])/g, '$1') : text;
}

/** The query for what a reader typed: as it stands or, in one field, as a phrase. */
export function queryOfText(text: string, field?: string): string {
  return text && field ? `${field}:${quote(text)}` : text;
}

/** What a reader typed to get this query. A box for one field shows only searches of that field. */
export function textOfQuery(query = '', field?: string): string {
  if (!field) return query;
  const phrase = query.startsWith(`${field}:`) ? query.slice(field.length + 1) : '';
  return new RegExp(`^${QUOTED}$`).test(phrase) ? unquote(phrase) : '';
}

/** Whether a text is more than plain words, and so may be refused. */
export function holdsSyntax(text: string): boolean {
  return text.length > MAX_QUERY_LENGTH || /[^\p{L}\p{M}\p{N}\s]|\b(AND|OR|NOT)\b/u.test(text);
}

const EXCERPT_REACH = 24;

/** The character at a position, with some of what comes before and after it. Past the end, it is a space. */
export function excerptAround(text: string, position: number): [before: string, fault: string, after: string] {
  const [fault = '\u00a0'] = text.slice(position);
  const [start, next] = [position - EXCERPT_REACH, position + fault.length];
  return [
    (start > 0 ? '…' : '') + text.slice(Math.max(start, 0), position),
    fault,
    text.slice(next, next + EXCERPT_REACH) + (text.length > next + EXCERPT_REACH ? '…' : ''),
  ];
}
