import { Task } from '@lit/task';
import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Layer } from '../../../cartography/document.js';
import type { ColorTable } from '../../../cartography/settings.js';
import { define } from '../../../ui/element.js';
import { formatNumber } from '../../../ui/format.js';
import { CLOSE } from '../../../ui/icon.js';
import { colorField } from '../controls/color-field.js';
import { checkbox, select, tool } from '../controls/inputs.js';
import { categorySettings, OTHERS_COLOR, proposeCategories, withCategory } from '../model/proposals.js';
import { canCategorise, colorFields } from '../model/rank-fields.js';
import { categoriesOf } from '../model/survey.js';
import { FoldedPalette } from './folded-palette.js';

const COMPACT = { compact: true };

/** A colour for each category, or the field that holds the colours. */
class CategoryPalette extends FoldedPalette {
  readonly #categories = new Task(this, {
    args: () => [this.form.facts, this.form.layer.colorByField] as const,
    task: async ([facts, field]) => (facts && field ? categoriesOf(facts.open.table, field) : []),
  });

  protected get settings(): Partial<Layer> {
    const { colorByField, colorCategories, colorCategoriesOther } = this.form.layer;
    return { colorByField, colorCategories, colorCategoriesOther };
  }

  protected override render(): TemplateResult {
    const { form } = this;
    const { colorCategories: palette, colorByField } = form.layer;
    if (!form.fields.some(canCategorise)) return html`<p class="hint">${form.say('noCategoryField')}</p>`;
    const isCustom = palette !== undefined || colorByField === undefined;
    return html`<div class="stack" tabindex="-1">
      ${select({
        label: form.say('palette'),
        value: isCustom ? 'custom' : 'field',
        options: form.options(['custom', 'field'] as const, 'source'),
        change: (source) => this.#chooseSource(source),
      })}
      ${isCustom ? this.#renderCustom(palette ?? {}) : this.#renderGenerated()}
    </div>`;
  }

  #chooseSource(source: 'custom' | 'field'): void {
    const { form } = this;
    if (source === 'custom') form.propose((open) => proposeCategories(open, form.layer.localKey));
    else {
      const colorByField = this.#colorFields[0]?.name ?? form.layer.colorByField;
      form.change({ colorByField, colorCategories: undefined, colorCategoriesOther: undefined });
    }
  }

  get #colorFields() {
    return this.form.facts ? colorFields(this.form.facts.sample) : [];
  }

  #renderGenerated(): TemplateResult {
    const { form } = this;
    return html`${form.setting('colorByField', { fields: form.fields.filter(({ type }) => type === 'text') })}
    ${this.#colorFields.length > 0 ? nothing : html`<p class="hint">${form.say('noColorField')}</p>`}`;
  }

  #renderCustom(palette: ColorTable): TemplateResult {
    const { form } = this;
    const change = (field: string) =>
      form.propose(async ({ table }) => categorySettings(field, await categoriesOf(table, field)));
    return html`${form.setting('colorByField', { fields: form.fields.filter(canCategorise), change })}
    ${this.renderFolded(Object.values(palette), () => this.#renderEditor(palette))}`;
  }

  #renderEditor(palette: ColorTable): TemplateResult {
    const { form } = this;
    const known = this.#categories.value ?? [];
    const unlisted = known.filter(({ value }) => !Object.hasOwn(palette, value));
    const others = form.layer.colorCategoriesOther;
    const setOthers = (colorCategoriesOther: string | undefined) => form.change({ colorCategoriesOther });

    const renderCategory = ([name, value]: [string, string]) => {
      const count = known.find((category) => category.value === name)?.count;
      const recolor = (color: string) => form.change({ colorCategories: { ...palette, [name]: color } });
      const kept = Object.entries(palette).filter(([other]) => other !== name);
      const remove = () => form.change({ colorCategories: Object.fromEntries(kept) });
      return html`<li class="line">
        ${colorField({ label: form.say('colorOf', { name }), value, change: recolor }, COMPACT)}
        <span class="grow"><bdi>${name}</bdi></span>
        <span class="hint">${count && formatNumber(count, form.locale)}</span>
        ${tool(form.say('removeCategory', { name }), CLOSE, remove)}
      </li>`;
    };
    const renderOthers = (value: string) =>
      html`<div class="line">
        ${colorField({ label: form.say('colorOf', { name: form.say('others') }), value, change: setOthers }, COMPACT)}
        ${form.say('others')}
      </div>`;
    const adding = select({
      label: form.say('addCategory'),
      value: '',
      options: [
        { value: '', label: form.say('addCategory') },
        ...unlisted.map(({ value }) => ({ value, label: value })),
      ],
      change: (value) => form.change({ colorCategories: withCategory(palette, value) }),
    });
    return html`<ul class="entries">
        ${repeat(Object.entries(palette), ([name]) => name, renderCategory)}
      </ul>
      ${unlisted.length > 0 ? adding : nothing}
      ${checkbox({
        label: form.say('withOthers'),
        value: others !== undefined,
        change: (isOn) => setOthers(isOn ? OTHERS_COLOR : undefined),
      })}
      ${others ? renderOthers(others) : nothing}
      ${!others && unlisted.length > 0 ? html`<p class="hint">${form.say('othersAreBlack')}</p>` : nothing}`;
  }
}

define('ods-category-palette', CategoryPalette);
