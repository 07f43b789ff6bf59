import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Dataset, Field } from '../../protocol/dataset.js';
import { labelOf } from '../../protocol/fields.js';
import { inputOf } from '../../ui/events.js';
import type { Say } from '../../ui/localize.js';
import type { ChartConfig } from '../chart/config/config.js';
import type { AnalyzeKey } from './messages.js';

/** What every control needs. */
export interface Editing {
  readonly chart: ChartConfig;
  readonly dataset: Dataset;
  readonly locale: string;
  readonly say: Say<AnalyzeKey>;
  readonly apply: (chart: ChartConfig) => void;
}

export type Choice = readonly [value: string, label: string];

export const fieldChoices = (fields: readonly Field[]): Choice[] => fields.map((field) => [field.name, labelOf(field)]);

/** With no choices it is disabled rather than hidden, so that nothing moves. A value from a link is always listed. */
export function select(
  label: string,
  value: string,
  choices: readonly Choice[],
  onChange: (value: string) => void,
): TemplateResult {
  const isListed = choices.some(([other]) => other === value);
  const listed = isListed ? choices : [...choices, [value, choices.length > 0 ? value : '–']];
  return html`<label class="control">
    <span>${label}</span>
    <select
      class="input"
      ?disabled=${choices.length < 2 && (isListed || choices.length === 0)}
      @change=${(event: Event) => onChange(inputOf(event).value)}
    >
      ${listed.map(([key, text]) => html`<option value=${key} .selected=${live(key === value)}>${text}</option>`)}
    </select>
  </label>`;
}

interface NumberLimits {
  readonly min?: number;
  readonly max?: number;
}

/** What is not a number within the limits is pointed out, and changes nothing. */
export function numberInput(
  label: string,
  value: number,
  { min, max }: NumberLimits,
  onChange: (value: number) => void,
): TemplateResult {
  const handleChange = ({ target }: Event) => {
    const input = target as HTMLInputElement;
    if (input.reportValidity()) onChange(input.valueAsNumber);
  };
  return html`<label class="control">
    <span>${label}</span>
    <input
      class="input"
      type="number"
      step="any"
      required
      min=${min ?? ''}
      max=${max ?? ''}
      .value=${String(value)}
      @change=${handleChange}
    />
  </label>`;
}

export function colorInput(label: string, value: string, onChange: (value: string) => void): TemplateResult {
  return html`<label class="control">
    <span>${label}</span>
    <input class="input" type="color" .value=${value} @change=${(event: Event) => onChange(inputOf(event).value)} />
  </label>`;
}

/** Unticking gives `undefined`, which keeps links short. */
export function checkbox(
  label: string,
  isOn: boolean | undefined,
  onChange: (isOn: true | undefined) => void,
): TemplateResult {
  return html`<label class="check">
    <input
      type="checkbox"
      .checked=${live(isOn === true)}
      @change=${(event: Event) => onChange(inputOf(event).checked || undefined)}
    />${label}
  </label>`;
}
