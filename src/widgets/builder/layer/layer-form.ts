import { html, nothing, type TemplateResult } from 'lit';
import type { Layer } from '../../../cartography/document.js';
import { layerStyle, type LayerStyle } from '../../../cartography/layer-style.js';
import { appliesTo, LAYER_SETTINGS, type Setting } from '../../../cartography/settings.js';
import type { Field } from '../../../protocol/dataset.js';
import { labelOf } from '../../../protocol/fields.js';
import type { Say, Wording } from '../../../ui/localize.js';
import { colorField } from '../controls/color-field.js';
import { iconField } from '../controls/icon-field.js';
import { checkbox, row, selectRow, slider, textField, type Option } from '../controls/inputs.js';
import type { Sample } from '../model/rank-fields.js';
import type { Geometries, OpenLayer } from '../model/survey.js';
import type { LayerKey } from './messages.js';

/** What is known of a layer's data, which decides the options that it gets. */
export interface Facts {
  readonly open: OpenLayer;
  readonly geometries: Geometries;
  readonly sample: Sample;
}

export interface FormParts {
  readonly layer: Layer;
  readonly facts: Facts | undefined;
  readonly text: Wording<LayerKey>;
  /** Edits the layer. Changes that name one gesture in a row are undone together. */
  readonly change: (changes: Partial<Layer>, gesture?: string) => void;
  /** Edits the layer once the data has been asked. A later proposal cancels an earlier one. */
  readonly propose: (proposal: (open: OpenLayer) => Promise<Partial<Layer>>) => void;
}

type Name = keyof typeof LAYER_SETTINGS & LayerKey;

interface Overrides {
  readonly label?: LayerKey;
  readonly value?: string | number;
  readonly placeholder?: string;
  /** The fields to offer. */
  readonly fields?: readonly Field[];
  /** What a new value changes, where that is more than the setting itself. */
  readonly change?: (value: never) => void;
}

/** Draws the control of any layer setting, from its type and limits in the settings table. */
export class LayerForm {
  readonly layer: Layer;
  readonly facts: Facts | undefined;
  readonly style: LayerStyle;
  readonly locale: string;
  readonly say: Say<LayerKey>;
  readonly change: FormParts['change'];
  readonly propose: FormParts['propose'];

  constructor({ layer, facts, text, change, propose }: FormParts) {
    this.layer = layer;
    this.facts = facts;
    this.style = layerStyle(layer, facts?.open.table.dataset);
    this.locale = text.locale;
    this.say = text.say;
    this.change = change;
    this.propose = propose;
  }

  get fields(): readonly Field[] {
    return this.facts?.open.table.dataset.fields ?? [];
  }

  options<Value extends string>(values: readonly Value[], prefix = 'option'): Option<Value>[] {
    return values.map((value) => ({ value, label: this.say(`${prefix}.${value}` as LayerKey) }));
  }

  section(title: LayerKey, ...controls: unknown[]): TemplateResult {
    return html`<section class="stack" role="group" aria-label=${this.say(title)}>
      <h3>${this.say(title)}</h3>
      ${controls}
    </section>`;
  }

  /** Nothing is drawn for a setting that has no effect in the layer's mode. */
  setting(name: Name, overrides: Overrides = {}): TemplateResult | typeof nothing {
    const setting: Setting = LAYER_SETTINGS[name];
    if (!appliesTo(setting, this.style.display)) return nothing;
    const label = this.say(overrides.label ?? name);
    const stated = overrides.value ?? this.style[name];
    const gesture = setting.type === 'number' || setting.type === 'text' ? name : undefined;
    const change = (value: unknown) =>
      overrides.change ? overrides.change(value as never) : this.change({ [name]: value }, gesture);
    const control = { label, value: String(stated ?? ''), change };

    switch (setting.type) {
      case 'number':
        return slider({ ...setting, ...control, value: Number(stated) });
      case 'flag':
      case 'condition':
        return checkbox({ ...control, value: stated === true });
      case 'choice':
        return selectRow({ ...control, options: this.options(setting.options ?? []) });
      case 'field':
        return selectRow({ ...control, options: (overrides.fields ?? this.fields).map(optionOf) });
      case 'color':
        return row(label, colorField(control));
      case 'picto':
        return row(label, iconField(control));
      default:
        return textField({ ...control, placeholder: overrides.placeholder, isLong: name === 'description' });
    }
  }
}

function optionOf(field: Field): Option<string> {
  return { value: field.name, label: labelOf(field) };
}
