import { dictionaryValue, packDictionary } from '../../table/dictionary.js';
import type { RawColumn } from './raw-table.js';

/** Rewrites each distinct text. Those that become equal merge, and those that become empty or are unused go. */
export function recode(column: RawColumn, rewrite: (text: string) => string = (text) => text): RawColumn {
  const codeOfText = new Map([['', 0]]);
  const newCodes = new Int32Array(column.dictionary.ends.length).fill(-1, 1);
  const codes = column.codes.map((code) => {
    if (newCodes[code] === -1) {
      const text = rewrite(dictionaryValue(column.dictionary, code));
      if (!codeOfText.has(text)) codeOfText.set(text, codeOfText.size);
      newCodes[code] = codeOfText.get(text)!;
    }
    return newCodes[code]!;
  });
  return { ...column, codes, dictionary: packDictionary([...codeOfText.keys()].slice(1)) };
}

/** Empties the cells that have one of these codes. Unlike `recode`, it makes no string for each value. */
export function withoutCodes(column: RawColumn, dropped: ReadonlySet<number>): RawColumn {
  if (dropped.size === 0) return column;
  const { text, ends } = column.dictionary;
  const newCodes = new Uint32Array(ends.length);
  const newEnds = new Uint32Array(ends.length - dropped.size);
  const pieces: string[] = [];
  let pieceStart = 0;
  for (let code = 1, kept = 0; code < ends.length; code++) {
    if (dropped.has(code)) {
      pieces.push(text.slice(pieceStart, ends[code - 1]));
      pieceStart = ends[code]!;
    } else {
      newCodes[code] = ++kept;
      newEnds[kept] = newEnds[kept - 1]! + ends[code]! - ends[code - 1]!;
    }
  }
  const dictionary = { text: [...pieces, text.slice(pieceStart)].join(''), ends: newEnds };
  return { ...column, codes: column.codes.map((code) => newCodes[code]!), dictionary };
}

export function withoutRows(column: RawColumn, dropped: ReadonlySet<number>): RawColumn {
  const codes = column.codes.filter((_, row) => !dropped.has(row));
  const unused = new Set([...dropped].map((row) => column.codes[row]!));
  unused.delete(0);
  for (const code of codes) unused.delete(code);
  return withoutCodes({ ...column, codes }, unused);
}
