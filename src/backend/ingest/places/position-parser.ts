import { plainDigits } from '../values/digits.js';
import { PlainDecimal } from '../values/plain-decimal.js';
import type { ValueParser } from '../values/scan.js';

const COMMA = 0x2c;
const SPACE = 0x20;
const PRECISE = /[.,]\d{3}.*[.,]\d{3}|\.\d\d.*\.\d\d|[°º]/;
const NUMBER = String.raw`\d+(?:[.,٫]\d+)?(?:e-\d+)?`;
const DEGREES = new RegExp(
  String.raw`^([NSEWO]?) ?([-+]?)(${NUMBER}) ?(?:[°º] ?(?:(${NUMBER}) ?['′’] ?(?:(${NUMBER}) ?(?:["″”]|'')?)?)?)? ?([NSEWO]?)$`,
  'i',
);

/** What may stand between the two halves, the surest first: a bare comma may be a decimal one. */
const DIVIDERS = [/ ?[;|/] ?/, /, /, /(?<=[NS]),? ?(?=.)/, /,/, / /];

/** Reads one coordinate: a decimal number, or degrees, minutes and seconds, with or without a compass letter. */
export function readCoordinate(written: string): number {
  // A feature made of several points at one place is exported with the coordinate once for each.
  const match = DEGREES.exec(plainDigits(written).replace(/^(-?\d+\.\d+)(?:, \1)+$/, '$1'));
  if (!match) return NaN;
  const [, before = '', sign, ...parts] = match;
  const [degrees = 0, minutes = 0, seconds = 0] = parts
    .slice(0, 3)
    .map((part: string | undefined) => Number(part?.replace(/[,٫]/, '.') ?? 0));
  if (minutes >= 60 || seconds >= 60) return NaN;
  const isNegative = sign === '-' || /[SWO]/i.test(before + parts[3]!);
  return (isNegative ? -1 : 1) * (degrees + minutes / 60 + seconds / 3600);
}

/** Reads two coordinates from one text, in the order written. */
export class PositionParser implements ValueParser {
  first = NaN;
  second = NaN;
  /** Some value has the decimals or degree signs that tell a position from any two numbers. */
  isPrecise = false;
  /** Some value is in square brackets, as GeoJSON writes them with the longitude first. */
  isBracketed = false;
  readonly #plain = new PlainDecimal();

  /** Such as "48.85, 2.35". */
  readPlain(text: string, start: number, end: number): boolean {
    const plain = this.#plain;
    const comma = plain.read(text, start, end);
    const { value, decimals } = plain;
    if (comma < 0 || decimals === 0 || comma === end || text.charCodeAt(comma) !== COMMA) return false;
    const secondStart = text.charCodeAt(comma + 1) === SPACE ? comma + 2 : comma + 1;
    if (plain.read(text, secondStart, end) !== end || plain.decimals === 0) return false;
    this.first = value;
    this.second = plain.value;
    this.isPrecise ||= PRECISE.test(text.slice(start, end));
    return true;
  }

  read(written: string): boolean {
    if (written.length > 100) return false;
    const text = plainDigits(written).replace(/^[[(] ?(.*?) ?[\])]$/, '$1');
    if (!/^[-+\dNS]/.test(text)) return false;
    for (const divider of DIVIDERS) {
      const halves = text.split(divider);
      if (halves.length !== 2) continue;
      this.first = readCoordinate(halves[0]!.trim());
      this.second = readCoordinate(halves[1]!.trim());
      if (Number.isNaN(this.first + this.second)) continue;
      this.isPrecise ||= PRECISE.test(written);
      this.isBracketed ||= written.startsWith('[');
      return true;
    }
    return false;
  }
}
