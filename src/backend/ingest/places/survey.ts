export const isDegrees = (x: number, y: number, widest = 180): boolean =>
  Math.abs(x) <= widest && Math.abs(y) <= 90 + 1e-6;
const isFarOff = (x: number, y: number) => Math.abs(x) > 360 && Math.abs(y) > 90;

export type Survey = Readonly<
  Record<'count' | 'inRange' | 'farOff' | 'swapped' | 'western' | 'pastAntimeridian', number>
>;

/** Counts the positions of each kind. */
export function surveyOf(xs: Float64Array, ys: Float64Array): Survey {
  const survey = { count: 0, inRange: 0, farOff: 0, swapped: 0, western: 0, pastAntimeridian: 0 };
  for (let row = 0; row < xs.length; row++) {
    const x = xs[row]!;
    const y = ys[row]!;
    if (Number.isNaN(x + y) || (x === 0 && y === 0)) continue;
    survey.count++;
    if (x < 0) survey.western++;
    if (isDegrees(x, y)) survey.inRange++;
    else if (isFarOff(x, y)) survey.farOff++;
    else if (isDegrees(y, x)) survey.swapped++;
    else if (isDegrees(x, y, 360)) survey.pastAntimeridian++;
  }
  return survey;
}
