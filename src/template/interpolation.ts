import { textOf } from './values.js';
import type { Variables } from './variables.js';

export interface InterpolationOptions {
  /** Makes a value safe where it stands. `before` is the text so far, and `source` the expression. */
  readonly escape?: (text: string, before: string, source: string) => string;
  /** Gives no text at all while one of the values is missing. */
  readonly allOrNothing?: boolean;
}

/** The first `}}` ends an expression, unless it is in quotes or closes the expression's own braces. */
const EXPRESSION = /\{\{((?:'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|\{[^{}]*\}|[^'"{])*?|.*?)\}\}/s;

export function hasExpressions(text: string): boolean {
  return text.includes('{{') && EXPRESSION.test(text);
}

/** Gives the function that fills in a text's `{{ }}`. What it fills in is never read as a template. */
export function interpolator(
  text: string,
  variables: Variables,
  { escape, allOrNothing }: InterpolationOptions = {},
): () => string | undefined {
  const pieces = text.split(EXPRESSION).map((piece, index) => ({
    piece,
    read: index % 2 === 1 ? variables.reader(piece) : undefined,
  }));
  return () => {
    let filled = '';
    for (const { piece, read } of pieces) {
      const value = read ? read() : piece;
      if (allOrNothing && value === undefined) return undefined;
      filled += read && escape ? escape(textOf(value), filled, piece) : textOf(value);
    }
    return filled;
  };
}

/** In CSS, a value can neither start another declaration nor fetch an image that its expression does not ask for. */
export function escapeCss(text: string, before: string, source: string): string {
  const isFetching = /(url|src|image|image-set)\s*\(|\\/i.test(text) && !source.includes('url(');
  if (isFetching) return '';
  if (/url\([^)]*$/i.test(before)) return text.replace(/['"()\s]/g, (mark) => `\\${mark.charCodeAt(0).toString(16)} `);
  return /:[^;{}]*$/.test(before) ? text.replace(/[;{}].*/s, '') : text;
}

/** In an expression, a value that stands between quotes stays there. */
export function escapeQuoted(text: string, before: string): string {
  const isQuoted = /['"]/.test(before.replace(/'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"/gs, ''));
  return isQuoted ? text.replace(/['"\\]/g, '\\$&') : text;
}
