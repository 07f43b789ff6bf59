import { fold } from '../../../protocol/fold.js';
import { allocateCodes } from '../../table/arrays.js';
import { codeAt } from '../../table/dictionary.js';
import type { TextColumn } from '../../table/table.js';
import { counted, quote, quoteSome } from '../messages.js';
import type { RawColumn } from '../raw/raw-table.js';
import { recode, withoutCodes } from '../raw/recode.js';
import type { Draft, Typed } from './draft.js';
import { missingTextCodes } from './missing.js';
import { scanColumn, warnOfStrays, type ScanContext, type ValueParser } from './scan.js';

/** How accented letters, curly quotes and Arabic look when their UTF-8 is read as Windows-1252. */
const GARBLED = /Ã[\xa1-\xaa\xac-\xad\xaf\xb1\xb3-\xb6\xb8-\xba\xbc]|â€[™œ“”]|Ø§Ù/;

/** `dropsMissing` is off where the settings list the spellings of "missing" themselves. */
export function readTexts(draft: Draft, dropsMissing: boolean): Typed {
  const missing = dropsMissing ? missingTextCodes(draft.raw.dictionary) : new Set<number>();
  if (missing.size > 0) {
    const rows = [...missing].reduce((sum, code) => sum + draft.counts[code]!, 0);
    const spellings = quoteSome([...missing].map((code) => draft.text(code)));
    draft.warn(
      `${spellings} was read as missing in ${counted(rows, 'row')}. To keep it as text, set "missing" to [].`,
      missing,
    );
  }
  warnIfGarbled(draft);
  const { listSeparator } = draft.raw;
  return {
    type: draft.listed?.type === 'file' ? 'file' : 'text',
    column: textColumn(tidied(withoutCodes(draft.raw, missing))),
    annotations: listSeparator ? [{ name: 'multivalued', args: [listSeparator] }] : [],
  };
}

/** The file is sound, so no setting helps: the program that made it took UTF-8 for Windows-1252. */
function warnIfGarbled(draft: Draft): void {
  const { dictionary } = draft.raw;
  const index = dictionary.text.search(GARBLED);
  if (index < 0) return;
  const code = codeAt(dictionary, index);
  const garbled = `${quote(draft.text(code))} seems to have been garbled before the file was saved.`;
  draft.warn(`${garbled} Make the file again, opening its source as UTF-8.`, [code]);
}

/**
 * An accent typed apart from its letter looks the same, and would make a second facet value. `="007"` is how exports
 * keep Excel from dropping zeros.
 */
function tidied(column: RawColumn): RawColumn {
  const { text: all } = column.dictionary;
  if (!/[\u0300-\u036f]/.test(all) && !/="[\w -]*"/.test(all)) return column;
  return recode(column, (text) => text.normalize().replace(/^="([\w -]*)"$/, '$1'));
}

function textColumn({ codes, dictionary }: RawColumn): TextColumn {
  const narrow = allocateCodes(codes.length, dictionary.ends.length - 1);
  narrow.set(codes);
  return { kind: 'text', codes: narrow, dictionary };
}

/** Yes and no are read only when asked: as text they stay in the publisher's words. */
const GUESSED_TRUTHS = /^(?:(true|vrai)|false|faux)$/;
const STATED_TRUTHS = /^(?:(true|vrai|yes|oui|نعم|t|y|1)|false|faux|no|non|لا|f|n|0)$/;

/** Gives nothing if the column is not one of truth values. */
export async function readBooleans(draft: Draft, context: ScanContext): Promise<Typed | undefined> {
  const isStated = draft.listed?.type === 'boolean';
  const truthOf = (text: string) => (isStated ? STATED_TRUTHS : GUESSED_TRUTHS).exec(text.length > 5 ? '' : fold(text));
  const parser: ValueParser = { first: 0, second: 0, read: (text) => truthOf(text) !== null };
  const scan = await scanColumn(draft, parser, context);
  if (!scan || (!isStated && scan.strays.length > 0)) return undefined;
  warnOfStrays(draft, scan, 'truth values');
  const column = recode(draft.raw, (text) => {
    const match = truthOf(text);
    return match ? String(match[1] !== undefined) : '';
  });
  return { type: 'boolean', column: textColumn(column) };
}
