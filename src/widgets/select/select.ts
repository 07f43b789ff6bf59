import { html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { variablesAt } from '../../template/compile.js';
import { isObject, listOf, textOf } from '../../template/values.js';
import type { Variables } from '../../template/variables.js';
import { flag } from '../../ui/attributes.js';
import { OdsElement } from '../../ui/element.js';
import { CHEVRON_DOWN, icon } from '../../ui/icon.js';
import { CHECK } from '../../ui/icons.js';
import { indexAfterKey } from '../../ui/list-keys.js';
import { Localize } from '../../ui/localize.js';
import { stateStyles } from '../../ui/states.js';
import { isolatedVariables } from '../template/page.js';
import { choicesOf, matching, toggled, type Choice } from './choices.js';
import { messages } from './messages.js';
import { placePanel } from './place-panel.js';
import { selectStyles } from './select.styles.js';

/** A longer list gets a box that filters it. */
const SHORT_LIST = 8;
const MOST_LISTED = 200;

/**
 * A menu from which the reader chooses one option or several.
 * @tag ods-select
 * @attr aria-label - The menu's name for screen readers. The placeholder by default.
 * @fires ods-select-change - The reader changed the choice. `detail.values` holds it.
 * @csspart button - The button that opens the menu.
 * @csspart panel - The open menu.
 * @csspart option - One option.
 */
export class OdsSelect extends OdsElement {
  static override styles = [OdsElement.styles, stateStyles, selectStyles];

  /** A list, or an expression that gives one. */
  @property() options: string | readonly unknown[] = [];
  /** The chosen values, or an expression that says where they are kept. */
  @property({ attribute: 'selected-values' }) selectedValues: string | readonly unknown[] = [];
  /** An expression over an option's members that gives its label. */
  @property({ attribute: 'label-modifier' }) labelModifier?: string;
  /** An expression over an option's members that gives its value. */
  @property({ attribute: 'value-modifier' }) valueModifier?: string;
  /** Statements to run after each change. */
  @property({ attribute: 'on-change' }) onChange?: string;
  /** Allows several choices. */
  @property({ converter: flag() }) multiple = false;
  /** Shows a spinner until there are options. */
  @property({ attribute: 'is-loading', converter: flag() }) isLoading = false;
  /** Greys it out. */
  @property({ converter: flag() }) disabled = false;
  /** What it says while nothing is chosen. */
  @property() placeholder?: string;

  @state() private isOpen = false;
  @state() private typed = '';
  /** The option that Enter would choose. */
  @state() private active = -1;

  readonly #text = new Localize(this, messages);
  #ownVariables: Variables | undefined;
  #listed: readonly Choice[] = [];
  #hasFilter = false;

  protected override render(): TemplateResult {
    const choices = this.#choices();
    const labels = choices.filter(({ isChosen }) => isChosen).map(({ label }) => label);
    const prompt = this.placeholder || this.#text.say(this.multiple ? 'chooseSeveral' : 'chooseOne');
    const name = this.ariaLabel || prompt;
    // The filter box must not vanish under the reader when a choice shortens the list.
    this.#hasFilter = choices.length > SHORT_LIST || (this.isOpen && this.#hasFilter);
    const badge = html`<span class="badge">${this.#text.say('chosen', { count: labels.length })}</span>`;
    return html`<button
        class="input opener"
        part="button"
        role="combobox"
        popovertarget="panel"
        aria-controls="list"
        aria-expanded=${this.isOpen}
        aria-label=${name}
        ?disabled=${this.disabled}
        @keydown=${this.#handleOpenerKey}
      >
        <span class="summary ${labels.length > 0 ? '' : 'blank'}"><bdi>${labels.join(', ') || prompt}</bdi></span>
        ${labels.length > 1 ? badge : nothing}
        ${this.isLoading && choices.length === 0 ? html`<span class="spinner"></span>` : icon(CHEVRON_DOWN)}
      </button>
      <div id="panel" part="panel" popover @beforetoggle=${this.#handleToggle} @focusout=${this.#handleFocusOut}>
        ${this.isOpen ? this.#renderPanel(choices, name) : nothing}
      </div>`;
  }

  protected override updated(): void {
    if (this.isOpen) placePanel(this.#find('#panel')!, this.#find('.opener')!);
  }

  get #variables(): Variables {
    return variablesAt(this) ?? (this.#ownVariables ??= isolatedVariables(this));
  }

  #listAt(stated: string | readonly unknown[] | null): unknown[] {
    return listOf(typeof stated === 'string' ? this.#variables.run(stated) : stated);
  }

  get #chosen(): unknown[] {
    return this.#listAt(this.selectedValues).filter((value) => value !== '');
  }

  #choices(): Choice[] {
    const variables = this.#variables;
    const modified = (option: unknown, modifier?: string) =>
      modifier && isObject(option) ? variables.run(modifier, option) : option;
    const options = this.#listAt(this.options).map((option) => ({
      label: textOf(modified(option, this.labelModifier ?? this.valueModifier)),
      value: modified(option, this.valueModifier),
    }));
    return choicesOf(options, this.#chosen);
  }

  #renderPanel(choices: readonly Choice[], name: string): TemplateResult {
    const found = matching(choices, this.typed);
    this.#listed = found.slice(0, MOST_LISTED);
    const activeId = this.#listed[this.active] ? `option-${this.active}` : nothing;
    const unlisted = found.length - this.#listed.length;
    const note = found.length === 0 ? (this.typed ? 'noMatch' : 'none') : unlisted > 0 && 'more';
    const filter = html`<input
      class="input"
      role="combobox"
      autocomplete="off"
      aria-expanded="true"
      aria-controls="list"
      aria-activedescendant=${activeId}
      aria-label=${this.#text.say('filter')}
      placeholder=${this.#text.say('filter')}
      @input=${this.#handleTyping}
      @keydown=${this.#handleKey}
    />`;
    const chooseAll = html`<button class="button quiet" @click=${() => this.#chooseAll(found)}>
      ${this.#text.say('all')}
    </button>`;
    return html`${this.#hasFilter ? filter : nothing}
      <div
        id="list"
        role="listbox"
        tabindex=${this.#hasFilter ? -1 : 0}
        aria-label=${name}
        aria-multiselectable=${this.multiple}
        aria-activedescendant=${activeId}
        @keydown=${this.#handleKey}
      >
        ${this.#listed.map((choice, index) => this.#renderOption(choice, index))}
      </div>
      <p class="note" role="status">${note ? this.#text.say(note, { count: unlisted }) : nothing}</p>
      <div class="actions">
        <button
          class="button quiet"
          aria-disabled=${!choices.some(({ isChosen }) => isChosen)}
          @click=${() => this.#choose([])}
        >
          ${this.#text.say('clear')}
        </button>
        ${this.multiple ? chooseAll : nothing}
      </div>`;
  }

  #renderOption(choice: Choice, index: number): TemplateResult {
    return html`<div
      id="option-${index}"
      role="option"
      part="option"
      class=${index === this.active ? 'active' : ''}
      aria-selected=${choice.isChosen}
      @click=${() => this.#choose(toggled(this.#chosen, choice, this.multiple))}
    >
      ${icon(CHECK)}<bdi>${choice.label}</bdi>
    </div>`;
  }

  async #handleToggle({ newState }: ToggleEvent): Promise<void> {
    this.isOpen = newState === 'open';
    this.typed = '';
    this.active = -1;
    if (!this.isOpen) {
      if (this.#find('#panel:focus-within')) this.#find('.opener')?.focus();
      return;
    }
    // The panel takes no focus until it shows.
    await Promise.all([this.updateComplete, new Promise(requestAnimationFrame)]);
    this.#find('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' });
    this.#find('input, #list')?.focus({ preventScroll: true });
  }

  #handleOpenerKey(event: KeyboardEvent): void {
    if (event.key !== 'ArrowDown' || this.isOpen) return;
    event.preventDefault();
    this.#find('#panel')?.showPopover();
  }

  #handleFocusOut({ relatedTarget }: FocusEvent): void {
    if (relatedTarget instanceof Node && !this.renderRoot.contains(relatedTarget)) this.#close();
  }

  #handleTyping({ target }: Event): void {
    this.typed = (target as HTMLInputElement).value;
    this.active = this.typed ? 0 : -1;
  }

  async #handleKey(event: KeyboardEvent): Promise<void> {
    const isTyping = event.target instanceof HTMLInputElement;
    if (isTyping && /^(Home|End| )$/.test(event.key)) return;
    const choice = this.#listed[this.active];
    const next = indexAfterKey(event.key, this.active, this.#listed.length, SHORT_LIST);
    if (next === undefined && event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    if (next === undefined) {
      if (choice) this.#choose(toggled(this.#chosen, choice, this.multiple));
      return;
    }
    this.active = next;
    await this.updateComplete;
    this.#find('.active')?.scrollIntoView({ block: 'nearest' });
  }

  #chooseAll(found: readonly Choice[]): void {
    this.#choose([...this.#chosen, ...found.filter(({ isChosen }) => !isChosen).map(({ value }) => value)]);
  }

  #choose(values: unknown[]): void {
    if (typeof this.selectedValues === 'string') this.#variables.assign(this.selectedValues, values);
    else this.selectedValues = values;
    if (this.onChange) this.#variables.run(this.onChange);
    if (!this.multiple) this.#close();
    this.requestUpdate();
    this.emit('ods-select-change', { values });
  }

  #close(): void {
    if (this.isOpen) this.#find('#panel')?.hidePopover();
  }

  #find(selector: string): HTMLElement | null {
    return this.renderRoot.querySelector(selector);
  }
}
