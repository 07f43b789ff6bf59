import type { Field } from '../../../protocol/dataset.js';
import { ApiError } from '../../../protocol/errors.js';
import type { LatLon } from '../../../protocol/geometry.js';
import { PAGING_LIMIT } from '../../../protocol/limits.js';
import { writeRows } from '../../export/export.js';
import { toStream } from '../../export/stream.js';
import type { LoadedDataset } from '../../portal/portal.js';
import { collatorFor } from '../../query/collation.js';
import { allOf } from '../../query/filter.js';
import { orderRows } from '../../query/order.js';
import type { Rows } from '../../query/rows.js';
import { selectRows } from '../../query/select.js';
import { readCriteria } from '../../routes/criteria.js';
import { RequestParameters } from '../../routes/parameters.js';
import type { Call } from '../../routes/route.js';
import { findRecord, recordId } from '../../table/record-ids.js';
import { TimeZone } from '../../table/time-zone.js';
import { filterOf } from '../expression/condition.js';
import { RECORD_ID, requireFieldOf, type Scope } from '../expression/expression.js';
import { orderOf } from '../expression/ordering.js';
import { named } from '../expression/term.js';
import { addressOf } from '../publishing.js';
import { standardReader } from '../standard-values.js';
import { FUNCTIONS, PREDICATES } from './functions.js';
import { EDM_TYPES, NAMESPACE, ODATA_PATH, propertiesOf } from './model.js';
import { readFormat, type Format } from './options.js';
import { ODataParser } from './parse.js';

const DEFAULT_PAGE_SIZE = 1000;

/** One request about one dataset. */
export class EntitySet {
  readonly #call: Call;
  readonly #options: RequestParameters;
  readonly #name: string;
  readonly #dataset: LoadedDataset;
  readonly #scope: Scope;

  constructor(call: Call, options: RequestParameters, name: string, dataset: LoadedDataset) {
    const { table, description } = dataset;
    this.#call = call;
    this.#options = options;
    this.#name = name;
    this.#dataset = dataset;
    this.#scope = {
      table,
      fields: propertiesOf(table),
      zone: TimeZone.utc,
      collator: collatorFor(description.metas.language),
      functions: FUNCTIONS,
      predicates: PREDICATES,
    };
  }

  count(): Response {
    return new Response(String(this.#matches().length), { headers: { 'Content-Type': 'text/plain; charset=utf-8' } });
  }

  entity(id: string): Response {
    const format = readFormat(this.#call, this.#options);
    const row = findRecord(this.#dataset.table, id);
    if (row === undefined) throw new ApiError('not-found', `"${this.#name}" has no record "${id}".`);
    const body = { '@odata.context': `${this.#context()}/$entity`, ...this.#entityReader(format)(row) };
    return new Response(JSON.stringify(body), { headers: { 'Content-Type': format.mediaType } });
  }

  /** `$skiptoken` counts what earlier pages gave, within the window that `$skip` and `$top` make. */
  page(): Response {
    const options = this.#options;
    const format = readFormat(this.#call, options);
    const [skip = 0, top = Infinity, given = 0] = ['$skip', '$top', '$skiptoken'].map((key) =>
      options.integer(key, { min: 0 }),
    );
    const preferred = /maxpagesize="?([1-9]\d*)/i.exec(this.#call.request.headers.get('Prefer') ?? '')?.[1];
    const size = Math.min(Number(preferred ?? DEFAULT_PAGE_SIZE), PAGING_LIMIT);

    const matches = this.#matches();
    const windowEnd = Math.min(matches.length, skip + top);
    const end = Math.min(windowEnd, skip + given + size);
    const orderings = this.#parser('$orderby')?.orderings() ?? [];
    const orders = orderings.map((ordering) => orderOf(ordering, this.#scope, matches));
    const rows = orderRows(matches, orders, end).subarray(skip + given);

    const total = format.quotesIntegers ? String(matches.length) : matches.length;
    const head = { '@odata.context': this.#context(), '@odata.count': options.flag('$count') ? total : undefined };
    const next = end < windowEnd ? `,"@odata.nextLink":${JSON.stringify(this.#pageAfter(given + size))}` : '';
    const read = this.#entityReader(format);
    const entities = writeRows(rows, (row) => JSON.stringify(read(row)), ',');
    const headers = new Headers({ 'Content-Type': format.mediaType });
    if (preferred) headers.set('Preference-Applied', `odata.maxpagesize=${size}`);
    return new Response(toStream([[`${JSON.stringify(head).slice(0, -1)},"value":[`], entities, [`]${next}}`]]), {
      headers,
    });
  }

  #matches(): Rows {
    const { table } = this.#dataset;
    // What `$search` allows is a subset of the v1 query language.
    const { filter: search } = readCriteria(table, new RequestParameters([['q', this.#options.text('$search') ?? '']]));
    const term = this.#parser('$filter')?.filter();
    return selectRows(table, term ? allOf([search, filterOf(term, this.#scope)]) : search);
  }

  #parser(option: string): ODataParser | undefined {
    const text = this.#options.text(option);
    return text === undefined ? undefined : new ODataParser(text, this.#scope.fields);
  }

  #pageAfter(given: number): string {
    const kept = this.#options.without('$skiptoken').entries();
    const address = addressOf(this.#call, this.#path, [...kept, ['$skiptoken', String(given)]]);
    return address.replace(/(?<=[?&])%24/g, '$');
  }

  get #path(): string {
    return ODATA_PATH + encodeURIComponent(this.#name);
  }

  #context(): string {
    const names = this.#selected();
    return `${this.#call.baseUrl}${ODATA_PATH}$metadata#${this.#name}${names ? `(${names.join()})` : ''}`;
  }

  #selected(): string[] | undefined {
    const names = this.#options.list('$select');
    return names.length === 0 || names.includes('*') ? undefined : names;
  }

  #entityReader(format: Format): (row: number) => Record<string, unknown> {
    const { table } = this.#dataset;
    const selected = this.#selected();
    const hasKey = selected?.includes(RECORD_ID) ?? true;
    const readers = (selected ?? [...this.#scope.fields.keys()])
      .filter((name) => name !== RECORD_ID)
      .flatMap((name) => {
        const field = requireFieldOf(named(name), this.#scope, 'text', 'numbers', 'dates', 'booleans', 'places');
        const value = [name, this.#valueReader(field, format)] as const;
        const isTyped = format.hasFullMetadata && field.type !== 'geo_shape';
        return isTyped ? [[`${name}@odata.type`, () => `#${EDM_TYPES[field.type]}`] as const, value] : [value];
      });

    const address = this.#call.baseUrl + this.#path;
    return (row) => {
      const id = recordId(table, row);
      return {
        '@odata.type': format.hasFullMetadata ? `#${NAMESPACE}.${this.#name}` : undefined,
        '@odata.id': format.hasFullMetadata || !hasKey ? `${address}('${id}')` : undefined,
        [RECORD_ID]: hasKey ? id : undefined,
        ...Object.fromEntries(readers.map(([name, read]) => [name, read(row)])),
      };
    };
  }

  #valueReader(field: Field, { quotesIntegers }: Format): (row: number) => unknown {
    const read = standardReader(this.#call, this.#dataset, field);
    return (row) => {
      const value = read(row);
      if (value === undefined) return null;
      if (field.type === 'geo_point_2d') return { type: 'Point', coordinates: (value as LatLon).toReversed() };
      return field.type === 'int' && quotesIntegers ? (value as number).toString() : value;
    };
  }
}
