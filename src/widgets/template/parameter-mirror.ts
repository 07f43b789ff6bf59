import { Query, type Parameters, type ParameterValue } from '../../protocol/query.js';
import { isObject, textOf } from '../../template/values.js';

interface Queried {
  query: Query;
}

/**
 * A context's query as the plain object that templates expect. They keep numbers and empty lists in it, push onto its
 * lists and share it between contexts, so it is compared with the query after each round rather than trapped.
 */
export class ParameterMirror {
  parameters: Record<string, unknown>;
  readonly #context: Queried;
  /** What the object and the context both held when they last agreed. */
  #agreed: Query;

  constructor(context: Queried, stated: Parameters = {}) {
    this.#context = context;
    this.parameters = structuredClone(stated);
    this.#agreed = queryOf(stated);
    this.sync();
  }

  /** Carries the changes of each side to the other, and tells whether there were any. */
  sync(): boolean {
    const own = queryOf(this.parameters);
    if (own.equals(this.#agreed) && this.#context.query.equals(own)) return false;
    // Setting a filter drops `start`, so a page that sets both needs it last.
    const edited = differingKeys(own, this.#agreed).sort((a, b) => Number(a === 'start') - Number(b === 'start'));
    const query = edited.reduce((result, key) => result.with(key, own.getAll(key)), this.#context.query);
    for (const key of differingKeys(own, query)) this.#write(key, query.getAll(key));
    this.#agreed = query;
    this.#context.query = query;
    return true;
  }

  #write(key: string, values: readonly string[]): void {
    if (key === '__proto__') return;
    if (values.length === 0) Reflect.deleteProperty(this.parameters, key);
    else if (values.length > 1 || Array.isArray(this.parameters[key])) this.parameters[key] = [...values];
    else this.parameters[key] = key.startsWith('disjunctive.') || (key === 'start' ? Number(values[0]) : values[0]);
  }
}

function queryOf(parameters: Readonly<Record<string, unknown>>): Query {
  const plain = (value: unknown) => (isObject(value) ? textOf(value) : value);
  const entries = Object.entries(parameters).map(([key, value]) => [key, [value].flat().map(plain)]);
  return Query.from(Object.fromEntries(entries) as Record<string, ParameterValue>);
}

function differingKeys(one: Query, other: Query): string[] {
  const print = (query: Query, key: string) => JSON.stringify(query.getAll(key));
  return [...new Set([...one.keys(), ...other.keys()])].filter((key) => print(one, key) !== print(other, key));
}
