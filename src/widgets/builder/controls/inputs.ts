import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { clamp } from '../../../ui/clamp.js';
import { inputOf } from '../../../ui/events.js';
import { ALERT, icon } from '../../../ui/icon.js';

/** A labelled value, and what to do when the author changes it. */
export interface Control<Value> {
  readonly label: string;
  readonly value: Value;
  readonly change: (value: Value) => void;
}

export interface Option<Value extends string> {
  readonly value: Value;
  readonly label: string;
  readonly isDisabled?: boolean;
}

interface Choice<Value extends string> extends Omit<Control<Value>, 'value'> {
  readonly value: Value | undefined;
  readonly options: readonly Option<Value>[];
}

interface Limits {
  readonly min?: number;
  readonly max?: number;
  readonly step?: number;
}

export function row(label: string, control: unknown): TemplateResult {
  return html`<div class="row"><span aria-hidden="true">${label}</span>${control}</div>`;
}

/** It takes a number once it is entered, keeps it within its limits, and shows the old one again if it is refused. */
export function numberBox({ label, value, change, min, max, step }: Control<number> & Limits): TemplateResult {
  const handleChange = (event: Event) => {
    const input = inputOf(event);
    const entered = step === 1 ? Math.round(input.valueAsNumber) : input.valueAsNumber;
    input.value = String(value);
    if (Number.isFinite(entered)) change(clamp(entered, min ?? -Infinity, max ?? Infinity));
  };
  return html`<input
    class="input"
    type="number"
    aria-label=${label}
    min=${min ?? nothing}
    max=${max ?? nothing}
    step=${step ?? 'any'}
    .value=${String(value)}
    @change=${handleChange}
  />`;
}

export function slider(control: Control<number> & Limits): TemplateResult {
  const { label, value, change, min = 0, max = 1, step = 1 } = control;
  return row(
    label,
    html`<div class="line slider">
      <input
        type="range"
        aria-label=${label}
        min=${min}
        max=${max}
        step=${step}
        .value=${live(String(value))}
        @input=${(event: Event) => change(inputOf(event).valueAsNumber)}
      />
      ${numberBox(control)}
    </div>`,
  );
}

export function select<Value extends string>({ label, value, options, change }: Choice<Value>): TemplateResult {
  const isListed = options.some((option) => option.value === value);
  const all = isListed ? options : [{ value: value ?? '', label: value ?? '', isDisabled: true }, ...options];
  const renderOption = (option: Option<string>) =>
    html`<option value=${option.value} ?disabled=${option.isDisabled} .selected=${live(option.value === (value ?? ''))}>
      ${option.label}
    </option>`;
  return html`<select
    class="input"
    aria-label=${label}
    @change=${(event: Event) => change(inputOf(event).value as Value)}
  >
    ${all.map(renderOption)}
  </select>`;
}

export function selectRow<Value extends string>(choice: Choice<Value>): TemplateResult {
  return row(choice.label, select(choice));
}

export function segments<Value extends string>({ label, value, options, change }: Choice<Value>): TemplateResult {
  const renderOption = (option: Option<Value>) =>
    html`<label class="option">
      <input
        type="radio"
        name=${label}
        ?disabled=${option.isDisabled}
        .checked=${live(option.value === value)}
        @change=${() => change(option.value)}
      />
      ${option.label}
    </label>`;
  return html`<div class="segments" role="radiogroup" aria-label=${label}>${options.map(renderOption)}</div>`;
}

export function checkbox({ label, value, change }: Control<boolean>): TemplateResult {
  return html`<label class="check">
    <input type="checkbox" .checked=${live(value)} @change=${(event: Event) => change(inputOf(event).checked)} />
    <span>${label}</span>
  </label>`;
}

export function textField(control: Control<string> & { placeholder?: string; isLong?: boolean }): TemplateResult {
  const { label, value, change, placeholder = '', isLong } = control;
  const handleInput = (event: Event) => change(inputOf(event).value);
  const box = isLong
    ? html`<textarea
        class="input"
        dir="auto"
        rows="4"
        placeholder=${placeholder}
        .value=${live(value)}
        @input=${handleInput}
      ></textarea>`
    : html`<input class="input" dir="auto" placeholder=${placeholder} .value=${live(value)} @input=${handleInput} />`;
  return html`<label class="field">${label} ${box}</label>`;
}

/** A button that shows only an icon. */
export function tool(label: string, path: string, act: (event: Event) => void): TemplateResult {
  return html`<button type="button" class="button quiet tool" aria-label=${label} title=${label} @click=${act}>
    ${icon(path)}
  </button>`;
}

export function warning(content: unknown): TemplateResult {
  return html`<div class="note warning" role="alert">
    ${icon(ALERT)}
    <div class="grow stack">${content}</div>
  </div>`;
}
