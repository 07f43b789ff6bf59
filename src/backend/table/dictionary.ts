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
