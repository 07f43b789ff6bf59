import type { ReactiveController, ReactiveElement } from 'lit';
import { readSettings } from '../../cartography/attributes.js';
import { MAP_VERSION, type MapDocument } from '../../cartography/document.js';
import { MAP_SETTINGS } from '../../cartography/settings.js';
import type { parseMapDocument } from '../../cartography/validate.js';
import { findContext, type AnyContext } from '../context/declarations.js';
import { attributeReader, readExpression, readMarkup } from './markup.js';

const BLANK: MapDocument = { version: MAP_VERSION, groups: [] };

let parse: typeof parseMapDocument | undefined;

/** Gives a map its document: the one that it was handed, once checked, or else the one that its markup states. */
export class DocumentSource implements ReactiveController {
  /** Absent while the checker loads. */
  document: MapDocument | undefined;
  /** Why the document that was handed over cannot be drawn. */
  fault: unknown;
  /** The attributes that could not be understood. */
  problems: readonly string[] = [];
  /** The contexts that the markup's expressions read. */
  contexts: readonly AnyContext[] = [];
  /** The object that `sync-to-object` names. */
  mirror: unknown;

  readonly #host: ReactiveElement;
  #watcher: MutationObserver | undefined;
  #checked: { given: unknown; document: MapDocument } | undefined;
  #hasCheckerFailed = false;

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  hostConnected(): void {
    this.#watcher = new MutationObserver(() => this.#host.requestUpdate());
    this.#watcher.observe(this.#host, { subtree: true, childList: true, attributes: true, characterData: true });
  }

  hostDisconnected(): void {
    this.#watcher?.disconnect();
  }

  read(property: unknown, context: string | undefined): void {
    const problems: string[] = [];
    const contexts = new Set<AnyContext>();
    const readerOf = (element: Element) =>
      attributeReader(element, (name) => valueNamed(element, name, contexts), problems);
    const own = readerOf(this.#host);
    const given = property ?? readExpression(own, 'map-config');
    try {
      const checked = given === undefined ? undefined : this.#check(given);
      this.document =
        given === undefined
          ? readMarkup(this.#host, context, readerOf)
          : checked && { ...checked, ...readSettings(MAP_SETTINGS, own) };
      this.fault = undefined;
    } catch (fault) {
      this.document = BLANK;
      this.fault = fault;
    }
    this.mirror = readExpression(own, 'sync-to-object');
    this.problems = [...new Set(problems)];
    this.contexts = [...contexts];
  }

  #check(given: unknown): MapDocument | undefined {
    if (this.#hasCheckerFailed) throw new Error('Part of the map’s code did not load. Reload the page.');
    if (!parse) {
      void import('../../cartography/validate.js')
        .then((module) => (parse = module.parseMapDocument))
        .catch(() => (this.#hasCheckerFailed = true))
        .then(() => this.#host.requestUpdate());
      return undefined;
    }
    if (this.#checked?.given !== given) this.#checked = { given, document: parse(given) };
    return this.#checked?.document;
  }
}

/** What a name means in the map's expressions. An expression reads only own properties, so a context is spelled out. */
function valueNamed(element: Element, name: string, read: Set<AnyContext>): unknown {
  const context = findContext(element, name);
  if (!context) return undefined;
  read.add(context);
  const dataset = context.type === 'dataset' ? context.dataset : undefined;
  return { name, parameters: context.parameters, nhits: context.nhits, dataset };
}
