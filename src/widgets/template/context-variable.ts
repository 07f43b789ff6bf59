import type { Parameters } from '../../protocol/query.js';
import { bind, noteChange, notePending } from '../../template/updates.js';
import { isObject, textOf } from '../../template/values.js';
import { declaredContexts, type AnyContext } from '../context/declarations.js';
import { loadableUrl } from '../context/loadable-url.js';
import { datasetVariable } from './dataset-variable.js';
import { reportFailure } from './failure-notice.js';
import { isContextHeld } from './holds.js';
import { ParameterMirror } from './parameter-mirror.js';

const byContext = new WeakMap<AnyContext, ContextVariable>();
const byValue = new WeakMap<object, ContextVariable>();

/** What a template sees of a context. The description and the count are fetched only if it reads them. */
export class ContextVariable {
  readonly context: AnyContext;
  /** All that expressions can reach. */
  readonly value: { parameters: unknown };
  readonly #mirror: ParameterMirror;
  readonly #wanted = new Set<'description' | 'count'>();
  readonly #files = new Map<string, string | undefined>();
  #asked = '';
  #hasFailed = false;

  static of(context: AnyContext): ContextVariable {
    return byContext.get(context) ?? new ContextVariable(context);
  }

  static behind(value: unknown): ContextVariable | undefined {
    return isObject(value) ? byValue.get(value) : undefined;
  }

  private constructor(context: AnyContext) {
    this.context = context;
    this.#mirror = new ParameterMirror(context, context.settings.parameters);
    this.value = this.#makeValue();
    byContext.set(context, this);
    byValue.set(this.value, this);
  }

  /** Keeps the variable and the context in step for as long as the element is in the page. */
  follow(element: Element): void {
    let unsubscribe: (() => void) | undefined;
    bind(element, {
      update: () => {
        unsubscribe ??= this.context.subscribe(noteChange);
        // New attributes restart the query, so they are read before what the template has assigned goes in.
        if (isContextHeld(element)) return false;
        declaredContexts(element);
        if (this.#mirror.sync()) noteChange();
        this.#fetchWanted(element);
        return false;
      },
      suspend() {
        unsubscribe?.();
        unsubscribe = undefined;
      },
    });
  }

  /** An address at which an image can load a `file` value, once it is known. */
  fileUrl(id: string, size?: number): string | undefined {
    const { context } = this;
    const key = JSON.stringify([context.revision, id, size]);
    if (!this.#files.has(key) && context.type === 'dataset') {
      this.#files.set(key, undefined);
      void context
        .open()
        .then(({ api }) => loadableUrl(context.source, api.fileUrl(id, size), new AbortController().signal))
        .then((url) => this.#files.set(key, url))
        .then(noteChange, () => undefined);
    }
    return this.#files.get(key);
  }

  #makeValue() {
    const { context } = this;
    const mirror = this.#mirror;
    const awaited = <Value>(what: 'description' | 'count', value: Value) => {
      if (!this.#wanted.has(what)) noteChange();
      this.#wanted.add(what);
      if (value === undefined && !this.#hasFailed) notePending();
      return value;
    };
    const inStep = <Value>(call: () => Value) => {
      mirror.sync();
      const result = call();
      mirror.sync();
      return result;
    };
    const extra = (parameters: unknown) => (isObject(parameters) ? (parameters as Parameters) : undefined);
    return {
      name: context.name,
      type: context.type,
      get parameters() {
        return mirror.parameters;
      },
      set parameters(parameters: unknown) {
        mirror.parameters = isObject(parameters) ? parameters : {};
      },
      get dataset() {
        const dataset = context.type === 'dataset' ? awaited('description', context.dataset) : undefined;
        return dataset && datasetVariable(dataset);
      },
      get domainUrl() {
        return awaited('description', context.domainUrl);
      },
      get nhits() {
        return awaited('count', context.nhits);
      },
      getDownloadURL: (format: unknown, parameters: unknown) =>
        awaited(
          'description',
          inStep(() => context.getDownloadURL((textOf(format) || 'csv') as 'csv', extra(parameters))),
        ),
      getQueryStringURL: (parameters: unknown) => inStep(() => context.getQueryStringURL(extra(parameters))),
      getActiveFilters: () => inStep(() => context.getActiveFilters()),
      toggleRefine: (field: unknown, path: unknown, replace: unknown) =>
        inStep(() => context.toggleRefine(textOf(field), textOf(path), Boolean(replace))),
    };
  }

  #fetchWanted(element: Element): void {
    const { context } = this;
    const wantsCount = this.#wanted.has('count');
    const key = JSON.stringify([context.revision, wantsCount && context.query.selection()]);
    if (this.#wanted.size === 0 || key === this.#asked) return;
    this.#asked = key;
    this.#hasFailed = false;
    (wantsCount ? context.count() : context.open()).catch((error: unknown) => {
      if (key !== this.#asked) return;
      this.#hasFailed = true;
      reportFailure(context, error, element.firstChild ?? element);
      noteChange();
    });
  }
}
