import { Task } from '@lit/task';
import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { rangeOf } from '../../../cartography/aggregate.js';
import type { Layer } from '../../../cartography/document.js';
import { gradient, scaleColors } from '../../../cartography/gradients.js';
import { MISSING_COLOR } from '../../../cartography/palettes.js';
import { CLASS_METHODS, COLOR_SPACES, LAYER_SETTINGS } from '../../../cartography/settings.js';
import { messageOf } from '../../../protocol/errors.js';
import { define, OdsElement } from '../../../ui/element.js';
import { formatNumber } from '../../../ui/format.js';
import { inlineStyle } from '../../../ui/inline-style.js';
import { renderLoading } from '../../../ui/states.js';
import { colorField } from '../controls/color-field.js';
import { formStyles } from '../controls/form.styles.js';
import { SWAP } from '../controls/icons.js';
import { numberBox, row, selectRow, slider, tool, warning } from '../controls/inputs.js';
import { stripOf } from '../controls/swatches.js';
import { patched } from '../model/edits.js';
import { proposeTiers } from '../model/proposals.js';
import { aggregateOf, valuesOf } from '../model/survey.js';
import { countsByTier, retier, SCALES, stopsOf, tierSettings, tiersOf, withBound } from '../model/tiers.js';
import type { TierChange, Tiers } from '../model/tiers.js';
import { measureFor, numericFields, renderAggregate } from './aggregate.js';
import { renderHistogram } from './histogram.js';
import type { LayerForm } from './layer-form.js';
import { paletteStyles } from './palette.styles.js';

/** A choropleth's measure, its distribution, and its tiers with their colours. */
class TierPalette extends OdsElement {
  static override styles = [formStyles, paletteStyles];

  @property({ attribute: false }) form!: LayerForm;

  readonly #values = new Task(this, {
    args: () => {
      const { facts, layer } = this.form;
      return [facts, layer.function, layer.expression, layer.colorByField, layer.localKey, layer.remoteKey] as const;
    },
    task: async ([facts]) => (facts ? valuesOf(facts.open, this.form.layer) : []),
  });

  protected override render(): TemplateResult {
    return html`<div class="stack">${this.#renderMeasure()} ${this.#renderOutcome()}</div>`;
  }

  #renderMeasure(): TemplateResult {
    const { form } = this;
    const fields = numericFields(form);
    const isAggregated = aggregateOf(form.layer) !== undefined;
    const measure = (changes: Partial<Layer>) => this.#measure(changes);
    const cleared = {
      display: 'choropleth',
      colorByField: undefined,
      function: undefined,
      expression: undefined,
    } as const;
    return html`${selectRow({
      label: form.say('basis'),
      value: isAggregated ? 'aggregation' : 'value',
      options: form.options(fields.length > 0 ? ['value', 'aggregation'] : ['aggregation'], 'basis'),
      change: (basis) => {
        const field = measureFor(form);
        measure({
          ...cleared,
          ...(basis === 'value' ? { colorByField: field } : { function: 'SUM', expression: field }),
        });
      },
    })}
    ${
      isAggregated
        ? renderAggregate(form, measure)
        : form.setting('colorByField', { fields, change: (colorByField: string) => measure({ colorByField }) })
    }`;
  }

  /** Another measure has another range, but keeps the colours and the number of tiers. */
  #measure(changes: Partial<Layer>): void {
    const tiers = this.#tiers([]);
    const wish =
      tiers instanceof Error ? undefined : tiers && { count: tiers.count, space: tiers.space, stops: stopsOf(tiers) };
    const layer = patched(this.form.layer, changes);
    this.form.propose(async (open) => ({ ...changes, ...(await proposeTiers(layer, open, wish)) }));
  }

  /** Pasted code may state ranges or colours that cannot be read. */
  #tiers(values: readonly number[]): Tiers | Error | undefined {
    try {
      const tiers = tiersOf(this.form.layer, values);
      if (tiers) gradient(tiers.colors, 1);
      return tiers;
    } catch (error) {
      return error as Error;
    }
  }

  #renderOutcome(): unknown {
    const { form } = this;
    const { value: values, error } = this.#values;
    const tiers = values && this.#tiers(values);
    const fault = error ?? (tiers instanceof Error ? tiers : undefined);
    if (fault) return warning(messageOf(fault));
    if (!values) return renderLoading(form.locale);
    return tiers ? this.#renderTiers(tiers as Tiers, values) : html`<p class="hint">${form.say('noValues')}</p>`;
  }

  #renderTiers(tiers: Tiers, values: readonly number[]): TemplateResult {
    const { form } = this;
    const change = (wish: TierChange, gesture?: string) =>
      form.change(tierSettings(retier(tiers, values, wish)), gesture);
    const [min, max] = [tiers.min, tiers.bounds.at(-1)!];
    const whole = rangeOf(values);
    return html`${renderHistogram(tiers, values, form.say('distribution', { min, max }))}
    ${row(
      form.say('range'),
      html`<div class="line">
        ${numberBox({ label: form.say('rangeMin'), value: min, change: (value) => change({ min: value }) })}
        ${numberBox({ label: form.say('rangeMax'), value: max, change: (value) => change({ max: value }) })}
      </div>`,
    )}
    ${
      whole && (whole.min !== min || whole.max !== max)
        ? html`<button class="button" @click=${(event: Event) => this.#fitRange(event, () => change(whole))}>
            ${form.say('fitRange')}
          </button>`
        : nothing
    }
    ${slider({
      ...LAYER_SETTINGS.colorTiers,
      min: 2,
      label: form.say('tiers'),
      value: tiers.count,
      change: (count) => change({ count }, 'tiers'),
    })}
    ${selectRow({
      label: form.say('computing'),
      value: tiers.method,
      options: form.options([...CLASS_METHODS, 'custom'] as const),
      change: (method) => change({ method }),
    })}
    ${this.#renderEntries(tiers, values)} ${this.#renderColors(tiers, change)}
    ${form.setting('colorUndefined', { value: form.layer.colorUndefined ?? MISSING_COLOR })}`;
  }

  /** The button goes once the range fits, so the focus moves to the box before it. */
  #fitRange({ target }: Event, fit: () => void): void {
    (target as Element).previousElementSibling?.querySelector('input')?.focus();
    fit();
  }

  #renderEntries(tiers: Tiers, values: readonly number[]): TemplateResult {
    const { form } = this;
    const counts = countsByTier(tiers, values);
    const outside = values.length - counts.reduce((sum, count) => sum + count, 0);
    const shareOf = (count: number) => formatNumber(count / (values.length || 1), form.locale, { style: 'percent' });
    const adopt = (changed: Tiers | undefined) => changed && form.change(tierSettings(changed));
    const renderEntry = (bound: number, index: number) => {
      const tier = index + 1;
      const recolor = (color: string) => adopt({ ...tiers, colors: tiers.colors.with(index, color) });
      const color = { label: form.say('tierColor', { tier }), value: tiers.colors[index]!, change: recolor };
      const move = (top: number) => adopt(withBound(tiers, index, top));
      return html`<li class="line">
        ${colorField(color, { compact: true })}
        <span class="hint">${form.say('upTo')}</span>
        ${numberBox({ label: form.say('tierTop', { tier }), value: bound, change: move })}
        <span class="hint share">${shareOf(counts[index]!)}</span>
      </li>`;
    };
    return html`<ol class="entries">
        ${tiers.bounds.map(renderEntry)}
      </ol>
      ${outside > 0 ? html`<p class="hint">${form.say('outside', { share: shareOf(outside) })}</p>` : nothing}`;
  }

  #renderColors(tiers: Tiers, change: (wish: TierChange) => void): TemplateResult {
    const { form } = this;
    const stops = stopsOf(tiers);
    const [first, last] = [tiers.colors[0]!, tiers.colors.at(-1)!];
    const renderScale = (name: keyof typeof SCALES) => {
      const colors = scaleColors(SCALES[name]);
      return html`<label class="option" title=${form.say(`scale.${name}`)}>
        <input
          type="radio"
          name="scale"
          aria-label=${form.say(`scale.${name}`)}
          .checked=${live([colors, colors.toReversed()].some((other) => other.join() === stops.join()))}
          @change=${() => change({ stops: colors })}
        />
        <span class="strip" ${inlineStyle({ background: stripOf(gradient(colors, 5)) })}></span>
      </label>`;
    };
    const end = (label: string, value: string, stopsWith: (color: string) => string[]) =>
      colorField({ label, value, change: (color) => change({ stops: stopsWith(color) }) }, { compact: true });
    return html`${row(
        form.say('colorRange'),
        html`<div class="line">
          ${end(form.say('firstColor'), first, (color) => [color, last])}
          <span class="strip grow" ${inlineStyle({ background: stripOf(tiers.colors) })}></span>
          ${end(form.say('lastColor'), last, (color) => [first, color])}
          ${tool(form.say('reverse'), SWAP, () => change({ stops: stops.toReversed() }))}
        </div>`,
      )}
      <div class="scales" role="radiogroup" aria-label=${form.say('colorRange')}>
        ${(Object.keys(SCALES) as (keyof typeof SCALES)[]).map(renderScale)}
      </div>
      ${selectRow({
        label: form.say('gradientType'),
        value: tiers.space,
        options: form.options(COLOR_SPACES),
        change: (space) => change({ space }),
      })}`;
  }
}

define('ods-tier-palette', TierPalette);
