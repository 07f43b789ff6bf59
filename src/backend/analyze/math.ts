import { justAbove } from '../query/numbers.js';

/** Its `length` is the number of arguments that it takes. */
type MathFunction = (a: number, b: number) => number;

const AS_IN_JAVASCRIPT = [
  ...(['abs', 'min', 'max', 'pow', 'sqrt', 'cbrt', 'exp', 'log', 'log10', 'ceil', 'floor', 'round', 'hypot'] as const),
  ...(['sin', 'cos', 'tan', 'asin', 'acos', 'atan', 'atan2', 'sinh', 'cosh', 'tanh', 'random'] as const),
];

/** The functions of Java's `Math`, which a portal's formulas use. */
const FUNCTIONS: Readonly<Record<string, MathFunction>> = {
  ...Object.fromEntries(AS_IN_JAVASCRIPT.map((name) => [name, Math[name]])),
  rint: roundToEven,
  signum: Math.sign,
  ulp: (value) => justAbove(Math.abs(value)) - Math.abs(value),
  IEEEremainder: (dividend, divisor) => dividend - divisor * roundToEven(dividend / divisor),
  toRadians: (degrees) => (degrees * Math.PI) / 180,
  toDegrees: (radians) => (radians * 180) / Math.PI,
  time: () => Date.now(),
};

export function mathFunction(name: string): MathFunction | undefined {
  return Object.entries(FUNCTIONS).find(([known]) => known.toLowerCase() === name.toLowerCase())?.[1];
}

export function mathFunctionNames(): string {
  return Object.keys(FUNCTIONS).join(', ');
}

function roundToEven(value: number): number {
  return Math.abs(value % 1) === 0.5 ? 2 * Math.round(value / 2) : Math.round(value);
}
