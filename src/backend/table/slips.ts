/** Whether two words differ by at most so many slips: a letter changed, left out, added, or swapped with the next. */
export function isNear(a: string, b: string, slips: number): boolean {
  return Math.abs(a.length - b.length) <= slips && areRestsNear(a, b, 0, 0, slips);
}

function areRestsNear(a: string, b: string, fromA: number, fromB: number, slips: number): boolean {
  let [inA, inB] = [fromA, fromB];
  for (; inA < a.length && a[inA] === b[inB]; inA++) inB++;
  if (inA >= a.length || inB >= b.length) return Math.max(a.length - inA, b.length - inB) <= slips;
  return (
    slips > 0 &&
    (areRestsNear(a, b, inA + 1, inB + 1, slips - 1) ||
      areRestsNear(a, b, inA + 1, inB, slips - 1) ||
      areRestsNear(a, b, inA, inB + 1, slips - 1) ||
      (a[inA] === b[inB + 1] && a[inA + 1] === b[inB] && areRestsNear(a, b, inA + 2, inB + 2, slips - 1)))
  );
}
