import type { Job } from '../job.js';
import { counted, quoteSome } from '../messages.js';
import type { Draft } from './draft.js';
import { isWordForMissing } from './missing.js';

/**
 * Reads a text into two numbers, either of which may be NaN: its values under two conventions (a decimal point or
 * comma, the day or the month first), or the two parts of a position. They are properties so that nothing is allocated.
 */
export interface ValueParser {
  readonly first: number;
  readonly second: number;
  /** A value was seen that rules the type out, unless the settings insist on it. */
  readonly isRuledOut?: boolean;
  /** Says whether the text is a value at all. */
  read(text: string): boolean;
  /** Is tried first, for the spelling that most values have. It reads a stretch of a text without cutting it out. */
  readPlain?(text: string, start: number, end: number): boolean;
}

export interface Scan {
  /** By code. NaN is a missing value. */
  readonly first: Float64Array;
  readonly second: Float64Array;
  /** The codes of the texts that are neither values nor spellings of "missing". */
  readonly strays: number[];
  /** The codes of words such as "unknown". */
  readonly missingWords: number[];
  strayRows: number;
  valueRows: number;
}

export interface ScanContext {
  readonly job: Job;
  readonly isMissing: (text: string) => boolean;
}

/** Reads each distinct text of a column. Gives nothing if the column is plainly not of the parser's type. */
export async function scanColumn(draft: Draft, parser: ValueParser, context: ScanContext): Promise<Scan | undefined> {
  const { counts } = draft;
  const [first, second] = [new Float64Array(counts.length), new Float64Array(counts.length)];
  const scan: Scan = { first, second, strays: [], missingWords: [], strayRows: 0, valueRows: 0 };
  const isGuess = !draft.listed?.type;
  const isHopeless = () =>
    isGuess &&
    (Boolean(parser.isRuledOut) || (scan.strays.length > mostStrayTexts(draft) && scan.strayRows > scan.valueRows));

  const { text, ends } = draft.raw.dictionary;
  const readSlice = (start: number, end: number) => {
    for (let code = start; code < end; code++) {
      if (code > 0 && (parser.readPlain?.(text, ends[code - 1]!, ends[code]!) || parser.read(draft.text(code)))) {
        first[code] = parser.first;
        second[code] = parser.second;
        scan.valueRows += counts[code]!;
        continue;
      }
      first[code] = second[code] = NaN;
      if (code > 0 && !context.isMissing(draft.text(code))) addStray(scan, draft, code);
      else if (isWordForMissing(draft.text(code))) scan.missingWords.push(code);
    }
  };
  await context.job.inSlices(counts.length, readSlice, isHopeless);
  return isGuess && (isHopeless() || scan.valueRows <= scan.strayRows) ? undefined : scan;
}

export function addStray(scan: Scan, draft: Draft, code: number): void {
  scan.strays.push(code);
  scan.strayRows += draft.counts[code]!;
}

const mostStrayTexts = ({ filledRows }: Draft) => Math.max(10, filledRows / 1000);

/** Whether the strays are few enough to be slips, rather than a sign that the column is text. */
export function areFewStrays(draft: Draft, { strays, strayRows, valueRows }: Scan): boolean {
  const rows = strayRows + valueRows;
  return strays.length <= mostStrayTexts(draft) && strayRows <= Math.max(rows / 10, Math.min(2, rows / 4));
}

const examples = (draft: Draft, codes: readonly number[]) =>
  quoteSome(
    codes.slice(0, 11).map((code) => draft.text(code)),
    10,
  );

/** `kind` is a plural, such as "numbers". */
export function warnOfStrays(draft: Draft, { strays, strayRows, missingWords }: Scan, kind: string): void {
  if (missingWords.length > 0) draft.warn(`Read as missing: ${examples(draft, missingWords)}.`, missingWords);
  if (strays.length === 0) return;
  const found = `${counted(strayRows, 'value')} could not be read among these ${kind}, and ${strayRows === 1 ? 'is' : 'are'} left empty`;
  draft.warn(`${found}: ${examples(draft, strays)}. To keep all as written, set the field's "type" to "text".`, strays);
}

export function warnKeptAsText(draft: Draft, { strays }: Scan, kind: string, type: string): void {
  draft.warn(
    `Most values are ${kind}, but the column is kept as text because of ${examples(draft, strays)}. ` +
      `To leave those empty instead, set the field's "type" to "${type}".`,
    strays,
  );
}

/** What a column's values say about which of two conventions it follows. */
export interface Votes {
  /** The rows that can be read only under the first convention, and only under the second. */
  readonly first: number;
  readonly second: number;
  /** The code of a text that reads differently under each, or 0 if there is none. */
  readonly ambiguous: number;
}

export function countVotes({ counts }: Draft, scan: Scan): Votes {
  const votes = { first: 0, second: 0, ambiguous: 0 };
  for (let code = 1; code < counts.length; code++) {
    const lacksFirst = Number.isNaN(scan.first[code]);
    const lacksSecond = Number.isNaN(scan.second[code]);
    if (lacksFirst !== lacksSecond) votes[lacksFirst ? 'second' : 'first'] += counts[code]!;
    else if (!lacksFirst && scan.first[code] !== scan.second[code]) votes.ambiguous ||= code;
  }
  return votes;
}

export type Side = 'first' | 'second';

export function winner({ first, second }: Pick<Votes, Side>): Side | undefined {
  return first === second ? undefined : first > second ? 'first' : 'second';
}

/** The convention that all the columns which show one agree on. */
export function unanimous(columns: readonly Votes[]): Side | undefined {
  const [side, other] = new Set(columns.flatMap((votes) => winner(votes) ?? []));
  return other ? undefined : side;
}

/** The codes that can be read only under the convention that was not chosen. */
export function dissenters(scan: Scan, side: Side): number[] {
  const [chosen, other] = side === 'first' ? [scan.first, scan.second] : [scan.second, scan.first];
  const codes: number[] = [];
  for (let code = 1; code < chosen.length; code++) {
    if (Number.isNaN(chosen[code]) && !Number.isNaN(other[code])) codes.push(code);
  }
  return codes;
}
