type Scalar = string | number | boolean | null | undefined;

/** A list repeats its key. An empty text, `null` and `undefined` remove it. */
export type ParameterValue = Scalar | readonly Scalar[];

/** Parameters as widget code writes them: `{'refine.kind': ['a', 'b'], 'disjunctive.kind': true}`. */
export type Parameters = Readonly<Record<string, ParameterValue>>;

export type FilterKind = 'text' | 'refine' | 'exclude' | 'geofilter';

/** One value that narrows the results. */
export interface Filter {
  readonly kind: FilterKind;
  /** The parameter, such as `q.timerange` or `refine.kind`. */
  readonly key: string;
  /** What follows the first dot of the key: a field, a suffix or the geofilter's shape. */
  readonly name: string;
  readonly value: string;
}

export interface ToggleOptions {
  /** Drops the field's other values. */
  readonly replace?: boolean;
  /** For dates and hierarchies: what separates the levels of a path. Its ancestors and descendants are dropped. */
  readonly separator?: string;
}

/**
 * What is asked of a dataset or a catalog: text, refinements, geofilters, sort and position. It never changes: each
 * edit gives a new query. Keys it does not know are carried along, as portals ignore them.
 */
export class Query {
  static readonly empty = new Query(new Map());

  readonly #values: ReadonlyMap<string, readonly string[]>;

  private constructor(values: ReadonlyMap<string, readonly string[]>) {
    this.#values = values;
  }

  /** Reads parameters, or a query string with or without its `?`. */
  static from(source: Query | Parameters | URLSearchParams | string | undefined): Query {
    if (source instanceof Query) return source;
    const values = new Map<string, readonly string[]>();
    for (const [key, value] of entriesOf(source ?? {})) {
      const texts = normalise(key, value);
      if (texts.length > 0) values.set(key, texts);
    }
    return new Query(values);
  }

  keys(): string[] {
    return [...this.#values.keys()];
  }

  /** The last value of a parameter. */
  get(key: string): string | undefined {
    return this.#values.get(key)?.at(-1);
  }

  getAll(key: string): readonly string[] {
    return this.#values.get(key) ?? [];
  }

  get sort(): string | undefined {
    return this.get('sort');
  }

  /** The index of the first result of the current page. */
  get start(): number {
    const start = Number(this.get('start'));
    return Number.isInteger(start) && start > 0 ? start : 0;
  }

  /** Everything that narrows the results, in the order in which it was added. */
  get filters(): Filter[] {
    return [...this.#values].flatMap(([key, values]) => {
      const kind = filterKind(key);
      const name = key.split('.').slice(1).join('.');
      return kind ? values.map((value) => ({ kind, key, name, value })) : [];
    });
  }

  /** Whether a record may match any, rather than all, of the field's refinements. */
  isDisjunctive(field: string): boolean {
    return this.#values.has(`disjunctive.${field}`);
  }

  /** Sets or removes a parameter. Changing a filter or the sort returns to the first page. */
  with(key: string, value: ParameterValue): Query {
    const texts = normalise(key, value);
    const current = this.getAll(key);
    if (texts.length === current.length && texts.every((text, index) => text === current[index])) return this;
    const values = new Map(this.#values);
    if (texts.length > 0) values.set(key, texts);
    else values.delete(key);
    if (key === 'sort' || filterKind(key)) values.delete('start');
    return new Query(values);
  }

  /** Removes one value of a parameter, or all of them. */
  without(key: string, value?: string): Query {
    return this.with(key, value === undefined ? [] : this.getAll(key).filter((other) => other !== value));
  }

  toggleRefine(field: string, path: string, options: ToggleOptions = {}): Query {
    return this.without(`exclude.${field}`, path).#toggle(`refine.${field}`, path, options);
  }

  toggleExclude(field: string, path: string): Query {
    return this.without(`refine.${field}`, path).#toggle(`exclude.${field}`, path, {});
  }

  /** Removes the text searches, refinements and geofilters, but for the given keys. Exclusions and the sort stay. */
  clearFilters(except: readonly string[] = []): Query {
    return this.filters
      .filter(({ kind, key }) => kind !== 'exclude' && !except.includes(key))
      .reduce<Query>((query, { key }) => query.without(key), this);
  }

  /** Only what decides which records match, for requests that neither sort nor page. */
  selection(): Query {
    return this.without('sort').without('start');
  }

  equals(other: Query): boolean {
    return this.toString() === other.toString();
  }

  /** A plain object: a text for one value, a list for several. */
  toParameters(): Record<string, string | string[]> {
    const entries = [...this.#values].map(([key, values]) => [key, values.length > 1 ? [...values] : values[0]!]);
    return Object.fromEntries(entries) as Record<string, string | string[]>;
  }

  /** The form that an API takes, in which each `q.SUFFIX` is one more `q`. */
  toApiParams(): URLSearchParams {
    return new URLSearchParams(this.#pairs().map(([key, value]) => [key.startsWith('q.') ? 'q' : key, value]));
  }

  /** The form that page addresses take. Keys are sorted, so equal queries give equal strings. */
  toString(): string {
    return new URLSearchParams(this.#pairs()).toString();
  }

  toJSON(): string {
    return this.toString();
  }

  #pairs(): [string, string][] {
    return this.keys()
      .sort()
      .flatMap((key) => this.getAll(key).map((value): [string, string] => [key, value]));
  }

  #toggle(key: string, path: string, { replace, separator }: ToggleOptions): Query {
    const isAbove = (upper: string, lower: string) => separator !== undefined && lower.startsWith(upper + separator);
    const current = this.getAll(key);
    const unrelated = current.filter((other) => other !== path && !isAbove(other, path) && !isAbove(path, other));
    if (current.includes(path)) return this.with(key, unrelated);
    return this.with(key, replace ? path : [...unrelated, path]);
  }
}

function filterKind(key: string): FilterKind | undefined {
  if (key === 'q' || key === 'rq' || key.startsWith('q.')) return 'text';
  if (key === 'geo_digest') return 'geofilter';
  return (['refine', 'exclude', 'geofilter'] as const).find((kind) => key.startsWith(`${kind}.`));
}

function entriesOf(source: Parameters | URLSearchParams | string): Iterable<[string, ParameterValue]> {
  if (typeof source !== 'string' && !(source instanceof URLSearchParams)) return Object.entries(source);
  const entries = new Map<string, string[]>();
  for (const [key, value] of new URLSearchParams(source)) {
    const values = entries.get(key) ?? [];
    // Portal links write `disjunctive.kind` with no value to mean true.
    values.push(value === '' && key.startsWith('disjunctive.') ? 'true' : value);
    entries.set(key, values);
  }
  return entries;
}

function normalise(key: string, value: ParameterValue): string[] {
  const texts = [value].flat().map((item) => String(item ?? ''));
  if (key.startsWith('disjunctive.')) return /^(true|1|on)$/i.test(texts.at(-1) ?? '') ? ['true'] : [];
  return [...new Set(texts)].filter((text) => text !== '' && !(key === 'start' && text === '0'));
}
