import { html, nothing, type TemplateResult } from 'lit';
import { FUNCTIONS, type Aggregate } from '../../../cartography/aggregate.js';
import type { Layer } from '../../../cartography/document.js';
import type { Field } from '../../../protocol/dataset.js';
import { isNumeric } from '../../../protocol/fields.js';
import { selectRow } from '../controls/inputs.js';
import { rankMeasures } from '../model/rank-fields.js';
import type { LayerForm } from './layer-form.js';

export const numericFields = (form: LayerForm): Field[] => form.fields.filter(isNumeric);

/** The numeric field that a layer uses already, or else the most promising. */
export function measureFor({ layer, facts }: LayerForm): string | undefined {
  const names = facts ? rankMeasures(facts.sample).map(({ name }) => name) : [];
  return names.find((name) => name === layer.expression || name === layer.colorByField) ?? names[0];
}

/** An operation, and the field that it works on. Without numbers, the only one is Count. */
export function renderAggregate(form: LayerForm, change: (changes: Partial<Layer>) => void): TemplateResult {
  const fields = numericFields(form);
  const operation = form.layer.function ?? 'COUNT';
  const choose = (func: Aggregate) =>
    change({ function: func, expression: func === 'COUNT' ? undefined : measureFor(form) });
  const setField = (expression: string) => change({ expression });
  return html`${selectRow({
    label: form.say('function'),
    value: operation,
    options: form.options<Aggregate>(fields.length > 0 ? FUNCTIONS : ['COUNT']),
    change: choose,
  })}
  ${operation === 'COUNT' ? nothing : form.setting('expression', { fields, change: setField })}`;
}
