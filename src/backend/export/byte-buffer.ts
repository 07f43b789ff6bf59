const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;

/** Numbers of up to this many decimals, such as coordinates, are written digit by digit. */
const DECIMALS = 7;
const SCALE = 10 ** DECIMALS;

const encoder = new TextEncoder();

/** Builds UTF-8 text with no string in between, which makes a large CSV several times faster. */
export class ByteBuffer {
  length = 0;
  #bytes = new Uint8Array(128 * 1024);

  /** Gives what was written, and starts again. */
  take(): Uint8Array {
    const written = this.#bytes.slice(0, this.length);
    this.length = 0;
    return written;
  }

  byte(byte: number): void {
    this.#reserve(1)[this.length++] = byte;
  }

  text(text: string): void {
    const bytes = this.#reserve(3 * text.length);
    const start = this.length;
    for (let index = 0; index < text.length; index++) {
      const unit = text.charCodeAt(index);
      if (unit >= 0x80) {
        this.length += encoder.encodeInto(text, bytes.subarray(start)).written;
        return;
      }
      bytes[start + index] = unit;
    }
    this.length += text.length;
  }

  /** Writes the same characters as `String(value)`. */
  number(value: number): void {
    const size = Math.abs(value);
    const scaled = Math.round(size * SCALE);
    if (scaled / SCALE !== size || size >= 1e8 || size < 1e-6) {
      this.text(String(value));
      return;
    }

    const whole = size | 0;
    let fraction = (scaled - whole * SCALE) | 0;
    let digits = 1;
    for (let limit = 10; whole >= limit; limit *= 10) digits++;
    if (value < 0) this.byte(MINUS);
    this.#digits(whole, digits);
    if (fraction === 0) return;

    for (digits = DECIMALS; fraction % 10 === 0; digits--) fraction = (fraction / 10) | 0;
    this.byte(POINT);
    this.#digits(fraction, digits);
  }

  #digits(integer: number, count: number): void {
    const bytes = this.#reserve(count);
    let rest = integer;
    for (let at = this.length + count - 1; at >= this.length; at--) {
      bytes[at] = ZERO + (rest % 10);
      rest = (rest / 10) | 0;
    }
    this.length += count;
  }

  #reserve(count: number): Uint8Array {
    if (this.length + count > this.#bytes.length) {
      const larger = new Uint8Array(2 * (this.length + count));
      larger.set(this.#bytes);
      this.#bytes = larger;
    }
    return this.#bytes;
  }
}
