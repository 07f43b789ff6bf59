/** The distinct values of a text column, end to end in one string: a million small strings would weigh thrice as much. */
export interface Dictionary {
  readonly text: string;
  /** By code, where the value ends in `text`. Code 0 is the empty value. */
  readonly ends: Uint32Array;
}

/** Packs distinct, non-empty values. The first gets code 1. */
export function packDictionary(values: readonly string[]): Dictionary {
  const ends = new Uint32Array(values.length + 1);
  values.forEach((value, index) => (ends[index + 1] = ends[index]! + value.length));
  return { text: values.join(''), ends };
}

export function dictionaryValue({ text, ends }: Dictionary, code: number): string {
  return code === 0 ? '' : text.slice(ends[code - 1], ends[code]);
}

/** The code of a value, or 0 if the dictionary lacks it. */
export function findCode({ text, ends }: Dictionary, value: string): number {
  for (let code = 1; code < ends.length; code++) {
    const start = ends[code - 1]!;
    if (ends[code]! - start === value.length && text.startsWith(value, start)) return code;
  }
  return 0;
}

/** The code of the value that holds a position of `text`. */
export function codeAt({ ends }: Dictionary, position: number): number {
  let low = 1;
  let high = ends.length - 1;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ends[middle]! > position) high = middle;
    else low = middle + 1;
  }
  return low;
}
