const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;

/** A double holds so many digits exactly, and one division by a power of ten then rounds as `Number` does. */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = Float64Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`));

/** Reads numbers such as -12.50 where they stand in a text. Cutting each out for a pattern takes thrice as long. */
export class PlainDecimal {
  value = NaN;
  /** How many digits stand before the point, and after it. */
  wholeDigits = 0;
  decimals = 0;
  startsWithZero = false;

  /** Gives where the number that starts here ends, or -1 if there is none. */
  read(text: string, start: number, limit: number): number {
    const isNegative = text.charCodeAt(start) === MINUS;
    const first = isNegative ? start + 1 : start;
    let digits = 0;
    let point = -1;
    let end = first;
    for (; end < limit; end++) {
      const unit = text.charCodeAt(end);
      if (unit >= ZERO && unit <= ZERO + 9) digits = digits * 10 + (unit - ZERO);
      else if (unit === POINT && point < 0) point = end;
      else break;
    }
    this.wholeDigits = (point < 0 ? end : point) - first;
    this.decimals = point < 0 ? 0 : end - point - 1;
    if (this.wholeDigits === 0 || point === end - 1) return -1;

    this.startsWithZero = text.charCodeAt(first) === ZERO;
    const isExact = this.wholeDigits + this.decimals <= EXACT_DIGITS;
    const size = isExact ? digits / POWERS_OF_TEN[this.decimals]! : Number(text.slice(first, end));
    this.value = isNegative ? -size : size;
    return end;
  }
}
