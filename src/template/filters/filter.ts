interface FilterPlace {
  readonly locale: string;
}

/** Takes the value before the `|`, then each value after a `:`. */
export type Filter = (this: FilterPlace, ...operands: unknown[]) => unknown;

export type Filters = Readonly<Record<string, Filter>>;
