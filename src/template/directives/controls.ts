import { isOn } from '../../ui/attributes.js';
import { ownProperty } from '../expression.js';
import type { Site } from '../directive.js';
import { isMissing, isSame, listOf, textOf } from '../values.js';

/** How a model's value goes to a form control and back. */
export interface Control {
  readonly event: 'input' | 'change';
  /** Whether it must be shown again on every update, because its options may have changed. */
  readonly hasOptions?: boolean;
  read(): unknown;
  show(value: unknown): void;
}

/** A value that is more than its attribute's text. `matches` is for options that are told apart by `track by`. */
interface Offer {
  readonly value: unknown;
  readonly matches?: (model: unknown) => boolean;
}

export const offers = new WeakMap<Element, Offer>();

type Offering = HTMLInputElement | HTMLOptionElement;

function offeredBy(element: Offering): unknown {
  return offers.has(element) ? offers.get(element)!.value : element.value;
}

/** A context's parameters come back from an address as text, so `2024` matches `'2024'`. */
function isOfferOf(element: Offering, model: unknown): boolean {
  const matches = offers.get(element)?.matches;
  const offered = offeredBy(element);
  return matches ? matches(model) : isSame(offered, model) || textOf(offered) === textOf(model);
}

function selectControl(select: HTMLSelectElement, { attributes }: Site): Control {
  const valueOf = (option: HTMLOptionElement) =>
    attributes.has('ng-options') && !offers.has(option) ? null : offeredBy(option);
  return {
    event: 'change',
    hasOptions: true,
    read: () => (select.multiple ? [...select.selectedOptions].map(valueOf) : valueOf(select.selectedOptions[0]!)),
    show(model) {
      const options = [...select.options];
      if (select.multiple) {
        for (const option of options) option.selected = listOf(model).some((value) => isOfferOf(option, value));
        return;
      }
      const index = options.findIndex((option) => isOfferOf(option, model));
      if (select.selectedIndex !== index) select.selectedIndex = index;
    },
  };
}

function checkboxControl(input: HTMLInputElement, { variables, attributes }: Site): Control {
  const valueFor = (isChecked: boolean) => {
    const stated = attributes.get(isChecked ? 'ng-true-value' : 'ng-false-value');
    return stated === undefined ? isChecked : variables.run(stated);
  };
  return {
    event: 'change',
    read: () => valueFor(input.checked),
    show: (model) => (input.checked = !isMissing(model) && textOf(model) === textOf(valueFor(true))),
  };
}

function radioControl(input: HTMLInputElement): Control {
  return {
    event: 'change',
    hasOptions: true,
    read: () => offeredBy(input),
    show: (model) => (input.checked = isOfferOf(input, model)),
  };
}

function textControl(input: HTMLInputElement | HTMLTextAreaElement, { attributes }: Site): Control {
  const trims = input.type !== 'password' && isOn(attributes.get('ng-trim') ?? '');
  const read = () => {
    if (input.type === 'number' || input.type === 'range') return input.value === '' ? null : Number(input.value);
    return trims ? input.value.trim() : input.value;
  };
  return {
    event: 'input',
    read,
    show(model) {
      // Writing back what is being typed would move the caret, and drop a space or a decimal point at the end.
      if (!isSame(read(), model)) input.value = textOf(model).slice(0, input.type === 'date' ? 10 : undefined);
    },
  };
}

export function controlOf(site: Site): Control | undefined {
  const { element } = site;
  if (element instanceof HTMLSelectElement) return selectControl(element, site);
  if (element instanceof HTMLTextAreaElement) return textControl(element, site);
  if (!(element instanceof HTMLInputElement)) return undefined;
  if (element.type === 'checkbox') return checkboxControl(element, site);
  return element.type === 'radio' ? radioControl(element) : textControl(element, site);
}

/** Reads `ng-model-options`: when the model takes the control's value, and after how many milliseconds. */
export function timingOf(
  { variables, attributes }: Site,
  control: Control,
): (readonly [event: string, delay: number])[] {
  const options = variables.run(attributes.get('ng-model-options') ?? '');
  const debounce = ownProperty(options, 'debounce');
  const events = textOf(ownProperty(options, 'updateOn')).match(/\w+/g) ?? ['default'];
  return events.map((event) => [
    event === 'default' ? control.event : event,
    Number(ownProperty(debounce, event) ?? ownProperty(debounce, 'default') ?? debounce) || 0,
  ]);
}
