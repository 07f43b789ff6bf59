import { CONTEXTS } from '../../template/roots.js';
import { readAwaiting } from '../../template/updates.js';

// A widget under an element with an `ods-hold` attribute does not update: see `OdsElement`.

const counts = new WeakMap<Element, number>();

/** Keeps the widgets in an element from loading, until the returned function is called. */
export function hold(element: Element): () => void {
  counts.set(element, (counts.get(element) ?? 0) + 1);
  element.setAttribute('ods-hold', element.matches(CONTEXTS) ? 'context' : 'widget');
  return () => {
    counts.set(element, counts.get(element)! - 1);
    if (counts.get(element) === 0) element.removeAttribute('ods-hold');
  };
}

export function isContextHeld(element: Element): boolean {
  return element.closest('[ods-hold=context]') !== null;
}

/** Wraps the reading of a widget's setting, so that the widget does not start before the data that it needs is in. */
export function holdingUntilKnown<Value>(element: Element, read: () => Value): () => Value {
  let isFirst = true;
  let release: (() => void) | undefined;
  return () => {
    const { value, isPending } = readAwaiting(read);
    if (isFirst && isPending) release = hold(ownerOf(element));
    if (!isPending) {
      release?.();
      release = undefined;
    }
    isFirst = false;
    return value;
  };
}

/** Layers and series draw nothing themselves. */
function ownerOf(element: Element): Element {
  return (/^ods-(map|chart)-/.test(element.localName) && element.closest('ods-map, ods-chart')) || element;
}
