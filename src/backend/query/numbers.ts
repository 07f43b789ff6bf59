const NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;

export function parseNumber(text: string): number | undefined {
  return NUMBER.test(text.trim()) && Number.isFinite(Number(text)) ? Number(text) : undefined;
}

const float = new Float64Array(1);
const floatBits = new BigInt64Array(float.buffer);

/** The smallest number above a finite one, which turns "greater than" into "at least". */
export function justAbove(value: number): number {
  if (value === 0) return Number.MIN_VALUE;
  float[0] = value;
  floatBits[0]! += value > 0 ? 1n : -1n;
  return float[0];
}
