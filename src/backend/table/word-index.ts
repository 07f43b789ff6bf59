import { codeAt, packDictionary, type Dictionary } from './dictionary.js';
import { memo } from './memo.js';
import type { Table } from './table.js';
import { TokenTable, tokenise } from './tokens.js';
import { wordsOf } from './words.js';

/** How well a value matches a word. A better match is a larger number. */
export const PREFIX_MATCH = 1;
export const WHOLE_MATCH = 2;

/**
 * Finds the values of a dictionary that hold a word. Values are cut into tokens at ASCII spaces and punctuation, which
 * takes no string operation, and only the distinct tokens are then folded into words.
 */
export interface WordIndex {
  /** By token, its words with a space on either side. One string is searched faster than it would be sorted. */
  readonly vocabulary: Dictionary;
  /** The values that hold a token are `codes`, from `ends[token - 1]` up to `ends[token]`. */
  readonly ends: Uint32Array;
  readonly codes: Uint32Array;
}

/** In characters. */
const LARGE_TEXT = 1_000_000;

const SPACE = 0x20;

/** By code, how well each value matches a folded word, or 0. Gives nothing if no value does. */
export function matchWord(dictionary: Dictionary, word: string, allowPrefix: boolean): Uint8Array | undefined {
  const { vocabulary, ends, codes } = wordIndexOf(dictionary);
  const { text } = vocabulary;
  let matches: Uint8Array | undefined;
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + word.length)) {
    const isWhole = text.charCodeAt(at + word.length) === SPACE;
    if (text.charCodeAt(at - 1) !== SPACE || !(isWhole || allowPrefix)) continue;
    matches ??= new Uint8Array(dictionary.ends.length);
    const quality = isWhole ? WHOLE_MATCH : PREFIX_MATCH;
    const token = codeAt(vocabulary, at);
    for (let index = ends[token - 1]!; index < ends[token]!; index++) {
      if (matches[codes[index]!]! < quality) matches[codes[index]!] = quality;
    }
  }
  return matches;
}

const wordIndexes = new WeakMap<Dictionary, WordIndex>();
export const wordIndexOf = memo(buildWordIndex, wordIndexes);

/** By field name. Plain data, to be stored with its table. */
export type WordIndexes = ReadonlyMap<string, WordIndex>;

/** Builds the indexes that a reader would notice being built. */
export function largeWordIndexes({ fields, columns }: Table): WordIndexes {
  const indexes = new Map<string, WordIndex>();
  for (const { name, type } of fields) {
    const column = columns.get(name);
    if (type !== 'text' || column?.kind !== 'text' || column.dictionary.text.length < LARGE_TEXT) continue;
    indexes.set(name, wordIndexOf(column.dictionary));
  }
  return indexes;
}

export function restoreWordIndexes({ columns }: Table, indexes: WordIndexes): void {
  for (const [name, index] of indexes) {
    const column = columns.get(name);
    if (column?.kind === 'text') wordIndexes.set(column.dictionary, index);
  }
}

function buildWordIndex(dictionary: Dictionary): WordIndex {
  const table = new TokenTable(dictionary.text);
  const { tokens, valueEnds } = tokenise(dictionary, table);

  // A counting sort by token. Each cursor starts where its token's codes do, and so stops where they end.
  const cursors = new Uint32Array(table.size + 2);
  for (let index = 0; index < tokens.length; index++) cursors[tokens[index]! + 1]!++;
  for (let token = 1; token < cursors.length; token++) cursors[token]! += cursors[token - 1]!;
  const codes = new Uint32Array(tokens.length);
  for (let code = 1, index = 0; code < valueEnds.length; code++) {
    for (; index < valueEnds[code]!; index++) codes[cursors[tokens[index]!]!++] = code;
  }

  const spellings = Array.from({ length: table.size }, (_, index) => spell(table.textOf(index + 1)));
  return { vocabulary: packDictionary(spellings), ends: cursors, codes };
}

function spell(token: string): string {
  return ` ${/^[a-z\d]+$/i.test(token) ? token.toLowerCase() : wordsOf(token).join(' ')} `;
}
