import type { Annotation } from '../../../protocol/dataset.js';
import { quote, quoteSome } from '../messages.js';
import { plainDigits } from './digits.js';
import type { Draft, Typed } from './draft.js';
import { warnIfPlaceholder, warnIfRounded, warnIfTimes } from './number-doubts.js';
import { NumberParser } from './number-parser.js';
import { areFewStrays, countVotes, dissenters, scanColumn, warnKeptAsText, warnOfStrays, winner } from './scan.js';
import type { Scan, ScanContext, Side, Votes } from './scan.js';
import { isAboutIdentity, isAboutTime } from './topics.js';

/** Such as the house number 12A or the department 2B, which are not slips. */
const LETTERED_CODE = /^(\d+ ?([A-Za-z]|bis|ter)|[A-Z]+-?\d+[A-Z]?|\d+[A-Z]+\d+)$/;
const LAST_DIGITS = /[.,٫](\d{1,6})\D*$/;
const TEXTS_COMPARED = 1000;
const IDENTIFIER_DIGITS = 12;

export interface NumberScan {
  readonly kind: 'numbers';
  readonly scan: Scan;
  readonly votes: Votes;
  readonly parser: NumberParser;
}

export interface NumberEvidence {
  readonly stated: '.' | ',' | undefined;
  /** What the file's other columns show. */
  readonly inFile: Side | undefined;
  /** Whether any column shows a decimal point. */
  readonly hasPoints: boolean;
  /** That of the cells. It is a semicolon where commas mark decimals. */
  readonly separator: string | undefined;
}

/** Gives nothing if the column is not one of quantities. */
export async function scanNumbers(
  draft: Draft,
  isDegrees: boolean,
  context: ScanContext,
): Promise<NumberScan | undefined> {
  const parser = new NumberParser(isDegrees ? '.,' : draft.raw.trueNumbers === 'decimal' ? '.' : '');
  const scan = await scanColumn(draft, parser, context);
  if (!scan || (!draft.listed?.type && !areQuantities(draft, scan, parser))) return undefined;
  return { kind: 'numbers', scan, parser, votes: countVotes(draft, scan) };
}

function areQuantities(draft: Draft, scan: Scan, { units, hasDecimals }: NumberParser): boolean {
  const areWhole = !hasDecimals.first && units.size === 0;
  if (areWhole && areLongIdentifiers(draft, scan)) return false;
  if (isAboutIdentity(draft) && !draft.raw.trueNumbers && isWrittenAsCodes(draft)) {
    warnIfRounded(draft);
    return false;
  }
  if (units.size > 1) {
    draft.warn(`The column mixes units (${quoteSome([...units])}), so it is kept as text.`);
    return false;
  }
  const mayBeCodes =
    areWhole &&
    scan.strays.length > 0 &&
    (isAboutIdentity(draft) || scan.strays.some((code) => LETTERED_CODE.test(draft.text(code))));
  if (!mayBeCodes && areFewStrays(draft, scan)) return true;
  warnKeptAsText(draft, scan, 'numbers', areWhole ? 'int' : 'double');
  return false;
}

/** As a number, 1.10 would be the same as 1.1, 123 456 789 would lose its spaces, and 2E3 would be 2000. */
function isWrittenAsCodes(draft: Draft): boolean {
  return draft.counts.some(
    (_, code) => /\.\d+0$|\d \d|\dE\+?\d/.test(draft.text(code)) && !draft.text(code).endsWith('.00'),
  );
}

/** Long runs of digits, all of one length or under a header such as "id". Amounts vary in length, or are round. */
function areLongIdentifiers(draft: Draft, { first }: Scan): boolean {
  const lengths = new Set<number>();
  let areRound = true;
  for (let code = 1; code < first.length; code++) {
    if (Number.isNaN(first[code])) continue;
    const text = draft.text(code);
    if (text.length < IDENTIFIER_DIGITS || !/^\d+$/.test(text)) return false;
    lengths.add(text.length);
    areRound &&= text.endsWith('000');
  }
  if (isAboutIdentity(draft)) return true;
  return lengths.size === 1 && !areRound && !isAboutTime(draft) && !draft.raw.trueNumbers;
}

export function settleNumbers(draft: Draft, numbers: NumberScan, evidence: NumberEvidence): Typed {
  const { scan, parser } = numbers;
  const side = chooseSide(draft, numbers, evidence);
  const values = scan[side];
  const other = side === 'first' ? 'second' : 'first';
  const mixed = dissenters(scan, side);
  for (const code of mixed) values[code] = scan[other][code]!;
  if (mixed.length > 0) {
    const mark = side === 'first' ? 'point' : 'comma';
    const example = `${quote(draft.text(mixed[0]!))} was read as ${values[mixed[0]!]!}`;
    draft.warn(`The column has a decimal ${mark}, but not in every value: ${example}. Check these rows.`, mixed);
  }

  const hasFractions = values.some((value) => value % 1 !== 0 && !Number.isNaN(value));
  const isStatedWhole = draft.listed?.type === 'int';
  if (isStatedWhole && hasFractions) {
    draft.warn('Some values are not whole, so the field is "double" rather than "int".');
  }
  const isWhole = !hasFractions && (isStatedWhole || (!draft.listed?.type && !parser.hasDecimals[side]));
  warnOfStrays(draft, scan, 'numbers');
  if (parser.isRuledOut && values.some((value) => Math.abs(value) > Number.MAX_SAFE_INTEGER)) {
    draft.warn(
      'Some values have more digits than a number holds, and are rounded. To keep them, set "type" to "text".',
    );
  }
  if (!draft.listed?.type) warnIfTimes(draft, values);
  warnIfPlaceholder(draft, values);
  const [unit, otherUnit] = parser.units;
  const annotations: Annotation[] = unit && !otherUnit ? [{ name: 'unit', args: [unit] }] : [];
  const decimals = isWhole ? undefined : paddedDecimals(draft, values);
  if (decimals) annotations.push({ name: 'decimals', args: [decimals] });
  return {
    type: isWhole ? 'int' : 'double',
    column: { kind: 'number', values: draft.spread(values) },
    annotations,
  };
}

/** The decimals that the values are written with, if some end in a zero that the number alone would lose, as 12.50 does. */
function paddedDecimals(draft: Draft, values: Float64Array): number | undefined {
  let decimals: number | undefined;
  let isPadded = false;
  for (let code = 1; code < Math.min(values.length, TEXTS_COMPARED); code++) {
    if (Number.isNaN(values[code])) continue;
    const digits = LAST_DIGITS.exec(plainDigits(draft.text(code)))?.[1];
    if (!digits || digits.length !== (decimals ??= digits.length)) return undefined;
    isPadded ||= digits.endsWith('0');
  }
  const scale = 10 ** (decimals ?? 0);
  const isFiner = (value: number) => Math.round(value * scale) / scale !== value && !Number.isNaN(value);
  return isPadded && !values.some(isFiner) ? decimals : undefined;
}

function chooseSide(draft: Draft, { scan, votes }: NumberScan, evidence: NumberEvidence): Side {
  const { stated, inFile, hasPoints, separator } = evidence;
  if (stated) return stated === '.' ? 'first' : 'second';
  const shown = winner(votes);
  if (shown === 'second' && hasPoints && separator === ',') {
    const advice = 'If its values are lists, set the field\'s "type" to "text".';
    draft.warn(`The column was read with a decimal comma, though others have a point. ${advice}`);
  }
  if (shown || !votes.ambiguous) return shown ?? 'first';

  const example = draft.text(votes.ambiguous);
  const hasComma = /[,،，]/.test(example);
  const isSecondLikelier = hasComma ? separator === ';' : separator !== ',' && doPointsGroup(draft);
  const side = inFile ?? (isSecondLikelier ? 'second' : 'first');
  const isSettledByFile = inFile !== undefined && (hasComma || side === 'first');
  if (!isSettledByFile) {
    const [chosen, other] = [scan[side], scan[side === 'first' ? 'second' : 'first']].map(
      (values) => values[votes.ambiguous]!,
    );
    const setting = `set "decimal_separator" to "${side === 'first' ? ',' : '.'}"`;
    draft.warn(`${quote(example)} was assumed to mean ${chosen!}. If it means ${other!}, ${setting}.`, [
      votes.ambiguous,
    ]);
  }
  return side;
}

/** Nothing writes 9.400 beside 812 for decimals: either both would have three, or the zeros would be dropped. */
function doPointsGroup(draft: Draft): boolean {
  const hasText = (pattern: RegExp) => draft.counts.some((_, code) => pattern.test(draft.text(code)));
  return hasText(/^-?[1-9]\d{0,2}$/) && hasText(/\.\d\d0$/);
}
