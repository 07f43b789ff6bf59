import type { ReactiveElement } from 'lit';
import { bindAttribute, markAsData } from '../../template/compile.js';
import type { Site } from '../../template/directive.js';
import { escapeQuoted, hasExpressions, interpolator } from '../../template/interpolation.js';
import { CONTEXTS } from '../../template/roots.js';
import { readAwaiting, watch } from '../../template/updates.js';
import { isMissing, jsonOf, listOf } from '../../template/values.js';
import { isConstant } from '../../template/variables.js';
import { splitList } from '../../ui/attributes.js';
import { findContext } from '../context/declarations.js';
import { ContextVariable } from './context-variable.js';
import { holdingUntilKnown } from './holds.js';

// Widgets know nothing of variables. Where an attribute is an expression, it is replaced by the literal of its value.

const FLAGS = `disjunctive timerange-filter clear-all-button hide-contexts-labels display-control display-legend
  display-control-single-layer search-box displayed show-if exclude-from-refit caption multiple disabled is-loading`;

const VALUES = `facets-config except color-categories color-gradient color-numeric-ranges color-numeric-range-min
  map-config chart-config category-colors color-thresholds start-bound end-bound min max value per-page`;

const PICTO_VALUES = 'url local-id color color-by-attribute classes';

const CONTEXT_NAMES = 'context refine-also refine-on-click-context join-context';

/** Expressions that a widget works out itself, with names of its own. */
const DEFERRED =
  /^(hide-category-if|.*parameter-formatter|sync-to-object|options|selected-values|.*-modifier|on-change)$/;

type Kind = 'flag' | 'value' | 'parameters' | 'contexts' | 'deferred' | 'text';

function kindOf(element: Element, name: string): Kind {
  const isIn = (names: string) => names.split(/\s+/).includes(name);
  if (element.matches(CONTEXTS)) {
    return /(^|-)parameters$/.test(name) ? 'parameters' : name.endsWith('urlsync') ? 'flag' : 'text';
  }
  if (isIn(FLAGS)) return 'flag';
  if (isIn(VALUES) || (element.localName === 'ods-picto' && isIn(PICTO_VALUES))) return 'value';
  return isIn(CONTEXT_NAMES) ? 'contexts' : DEFERRED.test(name) ? 'deferred' : 'text';
}

export function bindWidgetAttribute(site: Site, name: string, spelling: string): void {
  const { element, variables, attributes } = site;
  const text = attributes.get(name)!;
  const kind = kindOf(element, name);
  const follow = (read: () => string | undefined) =>
    watch(element, holdingUntilKnown(element, read), (written) => {
      if (written === undefined) element.removeAttribute(spelling);
      else element.setAttribute(spelling, written);
      markAsData(element, written ?? '');
    });

  if (kind === 'deferred') followNames(site, text);
  if (hasExpressions(text)) {
    if (/^on[a-z]+$/.test(spelling)) bindAttribute(site, spelling, text);
    else follow(interpolator(text, variables, { escape: kind === 'text' ? undefined : escapeQuoted }));
    return;
  }
  // XHTML editors write a bare attribute as `name="name"`.
  if (kind === 'text' || kind === 'deferred' || isConstant(text) || (kind === 'flag' && text === name)) return;
  const read = variables.reader(text);
  if (kind === 'flag') follow(() => String(isTrue(read())));
  else if (kind === 'value') follow(() => literalOf(read()));
  else if (kind === 'parameters') follow(once(() => literalOf(read())));
  else if (!splitList(text).every((one) => findContext(element, one))) follow(() => contextNames(read()) || text);
}

function isTrue(value: unknown): boolean {
  return Boolean(value) && value !== 'false';
}

function literalOf(value: unknown): string | undefined {
  return isMissing(value) ? undefined : jsonOf(value);
}

function contextNames(value: unknown): string {
  return listOf(value)
    .flatMap((one) => ContextVariable.behind(one)?.context.name ?? [])
    .join();
}

/** Keeps the first value that waits for no data. */
function once<Value>(read: () => Value): () => Value {
  let kept: { readonly value: Value } | undefined;
  return () => {
    if (kept) return kept.value;
    const { value, isPending } = readAwaiting(read);
    if (!isPending) kept = { value };
    return value;
  };
}

/** Has the widget render again when any variable that the expression mentions changes. */
function followNames({ element, variables }: Site, text: string): void {
  const names = text.match(/(?<![.\w$])[a-z_$][\w$]*/gi) ?? [];
  const valueOf = (name: string) => {
    const value = variables.get(name);
    const context = ContextVariable.behind(value)?.context;
    return context ? [context.query, context.nhits, context.type === 'dataset' && context.dataset?.datasetid] : value;
  };
  watch(
    element,
    () => names.map(valueOf),
    () => (element as Partial<ReactiveElement>).requestUpdate?.(),
  );
}
