import type { ReactiveElement } from 'lit';
import type { Field } from '../../protocol/dataset.js';
import { ApiError } from '../../protocol/errors.js';
import { isGeographic } from '../../protocol/fields.js';
import type { Facet } from '../../protocol/responses.js';
import { pause } from '../../ui/pause.js';
import type { ContextConsumer } from '../context/context-consumer.js';
import { ContextTask } from '../context/context-task.js';
import type { AnyContext } from '../context/declarations.js';
import { countedOver, countValues, findValues, type FacetRequest } from './facet-requests.js';

/** How many values are loaded at first, and how many each "More" adds. */
export const PAGE_OF_VALUES = 100;
const MOST_VALUES = 5000;
const TYPING_PAUSE_MILLISECONDS = 200;

interface WantedValues extends Omit<FacetRequest, 'limit'> {
  /** How many values the reader has asked to see. */
  readonly shown: number;
  /** What the reader is looking for among them. */
  readonly typed: string;
}

interface Counted {
  readonly name: string;
  readonly values: readonly Facet[];
  readonly isCut: boolean;
}

/** Loads the values of one facet: the first hundred, then more as the reader reads on or searches. */
export class FacetValues {
  readonly #wanted: () => WantedValues;
  readonly #listed: ContextTask<AnyContext, Counted>;
  readonly #found: ContextTask<AnyContext, readonly Facet[]>;
  #hasHadMany = false;

  constructor(host: ReactiveElement, consumer: ContextConsumer, wanted: () => WantedValues) {
    this.#wanted = wanted;
    this.#listed = new ContextTask(host, consumer, {
      key: ({ query }) => [query.selection(), this.#request],
      load: (context, signal) => this.#list(context, signal),
    });
    this.#found = new ContextTask(host, consumer, {
      key: ({ query }) => this.#sought && [countedOver(query, this.#request), this.#request, this.#sought],
      load: (context, signal) => this.#find(context, signal),
    });
  }

  /** Absent until the first answer, and after an error. */
  get all(): readonly Facet[] | undefined {
    const listed = this.#listed.value;
    if (listed?.name !== this.#wanted().name) return undefined;
    const paths = new Set(listed.values.map(({ path }) => path));
    return [...listed.values, ...(this.#found.value ?? []).filter(({ path }) => !paths.has(path))];
  }

  /** Whether the facet has more values than were loaded. */
  get isCut(): boolean {
    return this.#listed.value?.isCut ?? false;
  }

  /** Stays true when filters shorten the list, so that what depends on it does not come and go. */
  get hasHadMany(): boolean {
    return this.#hasHadMany;
  }

  get isLoading(): boolean {
    return this.#listed.isLoading || (this.#sought !== '' && this.#found.isLoading);
  }

  get error(): unknown {
    return this.#listed.error;
  }

  get #request(): FacetRequest {
    const { shown, typed, ...request } = this.#wanted();
    const wantsAll = this.#hasHadMany && (typed !== '' || shown > PAGE_OF_VALUES);
    // One value too many tells a list that is cut from one that just fits.
    return { ...request, limit: (wantsAll ? MOST_VALUES : PAGE_OF_VALUES) + 1 };
  }

  /** The typed text, if the loaded values may lack some that match it. A portal cuts its lists without saying so. */
  get #sought(): string {
    const length = this.#listed.value?.values.length ?? 0;
    return length > MOST_VALUES || length === PAGE_OF_VALUES ? this.#wanted().typed : '';
  }

  async #list(context: AnyContext, signal: AbortSignal): Promise<Counted> {
    const request = this.#request;
    await context.open();
    checkFacet(request, context.field(request.name));
    const values = await countValues(context, request, signal);
    this.#hasHadMany ||= values.length >= PAGE_OF_VALUES;
    return { name: request.name, values, isCut: values.length > MOST_VALUES };
  }

  /** Its failure is not shown, since the search still covers the loaded values. */
  async #find(context: AnyContext, signal: AbortSignal): Promise<readonly Facet[]> {
    const request = this.#request;
    const text = this.#sought;
    if (!text || context.field(request.name)?.type !== 'text') return [];
    await pause(TYPING_PAUSE_MILLISECONDS);
    return findValues(context, request, text, signal);
  }
}

/** A faulty facet is kept out of the shared call, which it would make fail for all. */
function checkFacet({ name, sort }: FacetRequest, field: Field | undefined): void {
  if (!name) throw new ApiError('settings', 'Give <ods-facet> the name of a field.');
  if (!field || isGeographic(field)) throw new ApiError('settings', `No field “${name}” can be a facet here.`);
  if (sort && !/^-?(count|num|alphanum)$/.test(sort)) {
    throw new ApiError('settings', `A facet sorts by count, num, alphanum or a list of values, not by “${sort}”.`);
  }
}
