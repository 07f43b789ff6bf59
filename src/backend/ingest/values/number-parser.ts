import { plainDigits } from './digits.js';
import { PlainDecimal } from './plain-decimal.js';
import type { ValueParser } from './scan.js';

const MOST_WHOLE_DIGITS = 15;
const SCIENTIFIC = /^[-+]?(?:\d+[.,]\d+e[-+]?|\de[-+]?|\d+e[-+])\d{1,3}$/i;
/** Leading zeros, a telephone number, or more digits than a double holds exactly. */
const CODE = /^(?:0\d+(?:[.,]\d+)?|\+\d{8,}|-?\d{16,})$/;

const CURRENCY_CODES =
  'USD|EUR|GBP|CHF|CAD|AUD|JPY|CNY|INR|SEK|NOK|DKK|PLN|QAR|QR|AED|SAR|KWD|BHD|OMR|EGP|MAD|DZD|TND|JOD';
const UNIT = String.raw`[%‰]|[A-Z]{0,2}\$|\p{Sc}|${CURRENCY_CODES}|kr\.?|zł|[رد]\.[قسإكعمجتب]\.?|ج\.م\.?|ريال|درهم|دينار|جنيه`;
const DRESSED = new RegExp(String.raw`^([-+]?) ?(${UNIT})? ?([-+]?)([\d.,٫][\d.,٫٬ '’]*?)(-?) ?(${UNIT})?$`, 'u');
/** How a spreadsheet's accounting format shows zero. */
const ACCOUNTING_ZERO = /^(\p{Sc} *)-$|^-( *\p{Sc})$/u;

const digitsPattern = (decimal: string, group: string) =>
  new RegExp(
    String.raw`^(\d*|[1-9]\d{0,2}([${group}٬ '’])\d{3}(?:\2\d{3})*|[1-9]\d?(?:[${group}]\d\d)+[${group}]\d{3})(?:[${decimal}٫](\d+))?$`,
  );
const WITH_POINT = digitsPattern('.', ',');
const WITH_COMMA = digitsPattern(',', '.');

/** Reads a number with a decimal point (`first`) and with a decimal comma (`second`). */
export class NumberParser implements ValueParser {
  first = NaN;
  second = NaN;
  isRuledOut = false;
  /** Whether any value has decimals, under each convention. */
  readonly hasDecimals = { first: false, second: false };
  /** The percent and currency signs seen. */
  readonly units = new Set<string>();
  readonly #decimalMarks: string;
  readonly #isPointDecimal: boolean;
  readonly #plain = new PlainDecimal();

  /** `decimalMarks` are those known not to group thousands in this column. */
  constructor(decimalMarks = '') {
    this.#decimalMarks = decimalMarks;
    this.#isPointDecimal = decimalMarks.includes('.');
  }

  readPlain(text: string, start: number, end: number): boolean {
    if (this.#plain.read(text, start, end) !== end) return false;
    const { value, wholeDigits, decimals, startsWithZero } = this.#plain;
    if (wholeDigits > (startsWithZero ? 1 : MOST_WHOLE_DIGITS)) return false;
    this.first = this.second = value + 0;
    if (decimals === 0) return true;
    this.hasDecimals.first = true;
    const mayGroupThousands = decimals === 3 && wholeDigits <= 3 && !startsWithZero;
    if (this.#isPointDecimal) this.hasDecimals.second = true;
    else this.second = mayGroupThousands ? Math.round(value * 1000) : NaN;
    return true;
  }

  read(written: string): boolean {
    const text = plainDigits(written).replace(ACCOUNTING_ZERO, (_, before = '', after = '') => `${before}0${after}`);
    // Degrees, for which both marks are decimal, are often padded with zeros.
    if (CODE.test(text) && !this.#decimalMarks.includes(',')) this.isRuledOut = true;
    if (SCIENTIFIC.test(text)) {
      this.first = this.second = Number(text.replace(',', '.'));
      this.hasDecimals.first = this.hasDecimals.second = true;
      return Number.isFinite(this.first);
    }

    const isBracketed = text.startsWith('(') && text.endsWith(')');
    const match = text.length < 100 ? DRESSED.exec(isBracketed ? text.slice(1, -1) : text) : null;
    if (!match) return false;
    const [, outerSign = '', before, innerSign = '', digits = '', trailingSign = '', after] = match;
    const signs = `${isBracketed ? '-' : ''}${outerSign}${innerSign}${trailingSign}`;
    if (signs.length > 1 || (before && after)) return false;

    const sign = signs === '-' ? -1 : 1;
    this.first = sign * this.#readDigits(digits.trim(), 'first') + 0;
    this.second = sign * this.#readDigits(digits.trim(), 'second') + 0;
    if (Number.isNaN(this.first) && Number.isNaN(this.second)) return false;
    if (this.#decimalMarks.includes(',') && digits.includes(',') && !Number.isNaN(this.second)) {
      this.first = this.second;
    }
    const unit = before ?? after;
    if (unit) this.units.add(unit);
    return true;
  }

  #readDigits(digits: string, side: 'first' | 'second'): number {
    const match = (side === 'first' ? WITH_POINT : WITH_COMMA).exec(digits);
    if (!match) return NaN;
    const [, whole = '', , decimals] = match;
    if (decimals) this.hasDecimals[side] = true;
    return Number(`${whole.replace(/\D/g, '')}.${decimals ?? '0'}`);
  }
}
