import { fold } from '../../../protocol/fold.js';
import { dictionaryValue, findCode, type Dictionary } from '../../table/dictionary.js';

const LONGEST_SPELLING = 16;

const SPELLINGS = new Set([
  ...['na', 'n/a', 'n.a.', 'n.a', '#n/a', '<na>', 'nan', 'nat', 'null', '(null)', '\\n', 'undefined', '(blank)'],
  ...['nd', 'n/d', 'n.d.', 'n.d', 'nc', 'n/c', 'n.c.', '0000-00-00'],
]);

/** These say a little more than a blank does ("none" may mean zero), so leaving them out is reported. */
const WORDS = new Set([
  ...['none', 'nil', 'missing', 'unknown', 'no data', 'not available', 'not applicable'],
  ...['inconnu', 'non renseigne', 'non disponible', 'غير متوفر', 'غير متاح', 'غير معروف', 'لا يوجد'],
  ...['#div/0!', '#value!', '#valeur!', '#ref!', '#num!', '#name?', '#null!', '*', '**', '***'],
]);
const PUNCTUATION = /^([-–—_.?…]+|:)$/;

/** What programs write for a missing value. Words such as "None" and "Unknown" are answers in a text column. */
const SPELLINGS_IN_TEXT = ['N/A', 'n/a', '#N/A', '<NA>', 'NULL', 'null', '\\N', 'NaN'];

/** Whether this stands for a missing value among numbers, dates or places. */
export function isMissing(text: string): boolean {
  return (
    text.length <= LONGEST_SPELLING && (PUNCTUATION.test(text) || SPELLINGS.has(fold(text)) || isWordForMissing(text))
  );
}

export function isWordForMissing(text: string): boolean {
  return WORDS.has(fold(text));
}

/** The codes that stand for a missing value in a text column. */
export function missingTextCodes(dictionary: Dictionary): Set<number> {
  const spellings = hasAbbreviations(dictionary) ? SPELLINGS_IN_TEXT : [...SPELLINGS_IN_TEXT, 'NA'];
  return codesOf(dictionary, spellings);
}

export function codesOf(dictionary: Dictionary, texts: readonly string[]): Set<number> {
  const present = texts.filter((text) => dictionary.text.includes(text));
  return new Set(present.map((text) => findCode(dictionary, text)).filter(Boolean));
}

/** Among other abbreviations, "NA" is Namibia or North America. */
function hasAbbreviations(dictionary: Dictionary): boolean {
  const { ends } = dictionary;
  for (let code = 1; code < ends.length; code++) {
    if (ends[code]! - ends[code - 1]! <= 5 && /^(?!NA$|NULL$)[A-Z]{2,}$/.test(dictionaryValue(dictionary, code))) {
      return true;
    }
  }
  return false;
}
