import { ApiError, messageOf } from '../../protocol/errors.js';
import type { Directive, Site } from '../../template/directive.js';
import { hasExpressions, interpolator } from '../../template/interpolation.js';
import { bind, noteChange, readAwaiting } from '../../template/updates.js';
import { textOf } from '../../template/values.js';
import { PENDING } from '../../template/variables.js';
import { splitList } from '../../ui/attributes.js';
import { findContext, type AnyContext } from '../context/declarations.js';
import { ContextVariable } from './context-variable.js';
import { reportFailure } from './failure-notice.js';
import { isContextHeld } from './holds.js';

/** A directive's companion attributes, filled in and without its name: `max` for `ods-results-max`. */
export type Settings = Readonly<Partial<Record<string, string>>>;

/** What an attribute such as `ods-results` puts in a variable. */
export interface DataSource {
  /** The variable's name if the attribute is bare. */
  readonly variable: string;
  /** It takes several variables, and a setting led by the name of one is that one's alone. */
  readonly isMultiple?: boolean;
  /** Its answer depends on the query's sort and page, and it keeps the variable `loading`. */
  readonly isPaged?: boolean;
  readonly load: (context: AnyContext, settings: Settings, signal: AbortSignal) => Promise<unknown>;
}

/** Makes a directive that loads again whenever its context or its settings change. The latest request wins. */
export function dataDirective(name: string, source: DataSource): Directive {
  const provides = (value: string) => (value.trim() ? splitList(value) : [source.variable]);
  return {
    opensScope: true,
    provides,
    link(site, value) {
      for (const variable of provides(value)) {
        const prefixes = source.isMultiple ? [`${name}-`, `${name}-${attributeName(variable)}-`] : [`${name}-`];
        new LoadedVariable(site, { name, variable, prefixes, source }).start();
      }
    },
  };
}

function attributeName(variable: string): string {
  return variable.toLowerCase().replaceAll('_', '-');
}

/** Reads the attributes that start with each prefix. Those of a later prefix win. */
export function settingsReader({ attributes, variables }: Site, prefixes: readonly string[]): () => Settings {
  const readers = prefixes.flatMap((prefix) =>
    [...attributes]
      .filter(([name]) => name.startsWith(prefix))
      .map(([name, text]) => {
        const setting = name.slice(prefix.length);
        const isVariable = setting === 'max' && !hasExpressions(text) && /^\s*[a-z_$]/i.test(text);
        return [setting, isVariable ? variables.reader(text) : interpolator(text, variables)] as const;
      }),
  );
  return () => Object.fromEntries(readers.map(([setting, read]) => [setting, textOf(read()).trim() || undefined]));
}

interface Declared {
  readonly name: string;
  readonly variable: string;
  readonly prefixes: readonly string[];
  readonly source: DataSource;
}

class LoadedVariable {
  readonly #site: Site;
  readonly #declared: Declared;
  readonly #readSettings: () => Settings;
  #context: AnyContext | undefined;
  #unsubscribe: (() => void) | undefined;
  #key: string | undefined;
  #request: AbortController | undefined;
  #notice: Element | undefined;

  constructor(site: Site, declared: Declared) {
    this.#site = site;
    this.#declared = declared;
    this.#readSettings = settingsReader(site, declared.prefixes);
  }

  start(): void {
    this.#show(PENDING, true);
    bind(this.#site.node, this);
  }

  update(): boolean {
    const { node } = this.#site;
    const place = node instanceof Element ? node : node.parentElement!;
    const { value: settings, isPending } = readAwaiting(this.#readSettings);
    if (isPending || isContextHeld(place)) return false;
    const context = this.#findContext(place, settings.context);
    const query = this.#declared.source.isPaged ? context?.query : context?.query.selection();
    const key = JSON.stringify([settings, query, context?.revision]);
    if (key === this.#key && context === this.#context) return false;

    const unsubscribe = context?.subscribe(noteChange);
    this.suspend();
    this.#key = key;
    this.#context = context;
    this.#unsubscribe = unsubscribe;
    this.#request = new AbortController();
    if (this.#declared.source.isPaged) this.#site.variables.set('loading', true);
    void this.#load(context, settings, this.#request.signal);
    return false;
  }

  suspend(): void {
    this.#request?.abort();
    this.#unsubscribe?.();
    this.#notice?.remove();
    this.#key = undefined;
  }

  /** A name that holds a context, such as a loop's variable, counts as well as a context's own. */
  #findContext(place: Element, reference: string | undefined): AnyContext | undefined {
    const stated = this.#declared.prefixes
      .map((prefix) => this.#site.attributes.get(`${prefix}context`))
      .findLast(Boolean);
    const held = stated && !hasExpressions(stated) ? this.#site.variables.run(stated) : undefined;
    return ContextVariable.behind(held)?.context ?? findContext(place, reference);
  }

  async #load(context: AnyContext | undefined, settings: Settings, signal: AbortSignal): Promise<void> {
    try {
      // The rest of the template may be about to change the query, as with an `ng-init` further in.
      await Promise.resolve();
      signal.throwIfAborted();
      if (!context) throw missingContext(settings.context);
      const value = await this.#declared.source.load(context, settings, signal);
      signal.throwIfAborted();
      this.#show(value, false);
    } catch (error) {
      if (signal.aborted) return;
      this.#show(undefined, false);
      const isSettings = error instanceof ApiError && error.kind === 'settings';
      const told = isSettings ? new ApiError('settings', `${this.#declared.name}: ${messageOf(error)}`) : error;
      this.#notice = reportFailure(context, told, this.#site.node);
    }
  }

  #show(value: unknown, loading: boolean): void {
    const { variable, source } = this.#declared;
    this.#site.variables.define({ ...(source.isPaged && { loading }), [variable]: value });
    noteChange();
  }
}

function missingContext(name = 'NAME'): ApiError {
  return new ApiError('settings', `Put it inside <ods-dataset-context context="${name}">.`);
}
