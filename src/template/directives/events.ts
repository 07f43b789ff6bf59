import type { Directive, Directives, Site } from '../directive.js';
import { updateNow } from '../updates.js';

const EVENTS = `click dblclick mousedown mouseup mouseover mouseout mouseenter mouseleave mousemove
  keydown keyup keypress focus blur submit`.split(/\s+/);

const CONTROLS = 'a[href], button, input, select, textarea, summary, label, option, [tabindex]';

/** What `$event` offers: plain facts, and no way to a node or the window. */
function factsOf(event: Event): object {
  const { type, key, ctrlKey, shiftKey, altKey, metaKey } = event as KeyboardEvent;
  const { value, checked, id } = event.target as HTMLInputElement;
  // Old pages test for Enter by its number.
  const { keyCode, which } = event as unknown as Record<string, number>;
  return {
    type,
    key,
    keyCode,
    which,
    ctrlKey,
    shiftKey,
    altKey,
    metaKey,
    target: { value: typeof value === 'string' ? value : undefined, checked, id: typeof id === 'string' ? id : '' },
    preventDefault: () => event.preventDefault(),
    stopPropagation: () => event.stopPropagation(),
  };
}

/** A form without an action, or a link without an address, would only reload the page or jump to its top. */
function leadsNowhere(element: Element, type: string): boolean {
  if (type === 'submit') return !element.hasAttribute('action');
  return type === 'click' && element.matches('a[href=""], a[href="#"]');
}

/** Lets the keyboard reach a plain element that its author made clickable. */
function makeOperable({ element, attributes }: Site): void {
  const isWrapper = element.querySelector(`${CONTROLS}, [ng-click], [data-ng-click]`) !== null;
  if (element.matches(CONTROLS) || attributes.has('ng-href') || element.localName.includes('-') || isWrapper) return;
  element.setAttribute('tabindex', '0');
  if (element.matches('div, span, a') && !element.hasAttribute('role')) element.setAttribute('role', 'button');
  element.addEventListener('keydown', (event) => {
    const { key, target } = event as KeyboardEvent;
    if (target !== element || (key !== 'Enter' && key !== ' ')) return;
    event.preventDefault();
    element.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true, composed: true }));
  });
}

function listening(type: string): Directive {
  return {
    link(site, statements) {
      const { element, variables } = site;
      if (type === 'click') makeOperable(site);
      element.addEventListener(type, (event) => {
        if (leadsNowhere(element, type)) event.preventDefault();
        variables.run(statements, { $event: factsOf(event) });
        updateNow();
      });
    },
  };
}

export const eventDirectives: Directives = Object.fromEntries(EVENTS.map((type) => [`ng-${type}`, listening(type)]));
