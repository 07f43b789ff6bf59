import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { Field } from '../../protocol/dataset.js';
import { ApiError } from '../../protocol/errors.js';
import { isTemporal } from '../../protocol/fields.js';
import { hasBody } from '../../template/body.js';
import { evaluate, evaluateAt } from '../../template/expression.js';
import { selfAndAncestors } from '../../ui/ancestors.js';
import { flag, isOn, numeric, readAttribute, splitList } from '../../ui/attributes.js';
import { OdsElement } from '../../ui/element.js';
import { inputOf } from '../../ui/events.js';
import { fieldLabel } from '../../ui/facet-labels.js';
import { FocusKeeper } from '../../ui/focus-keeper.js';
import { formatDate, formatNumber } from '../../ui/format.js';
import { Localize } from '../../ui/localize.js';
import { renderBusy, renderError, stateStyles } from '../../ui/states.js';
import { ContextConsumer, type ContextReference } from '../context/context-consumer.js';
import { CountAnnouncer } from '../context/count-announcer.js';
import type { AnyContext } from '../context/declarations.js';
import { choiceLabel } from './choice-label.js';
import { renderChoices, type ChoiceListView } from './choice-list.js';
import { choose, facetChoices, isChosen, matchingChoices, type Choice, type ChoiceState } from './facet-choices.js';
import { FacetValues, PAGE_OF_VALUES } from './facet-values.js';
import { facetStyles } from './facet.styles.js';
import type { OdsFacets } from './facets.js';
import { messages } from './messages.js';

const VISIBLE_ITEMS = 6;

/**
 * Lists the values of one field with their counts, for the reader to keep or exclude.
 * @tag ods-facet
 * @attr NAME-facet-name - The field that `refine-also` refines in the context `NAME`. The same field by default.
 * @slot - A template for each value, which sees `category` and `facetName`.
 * @csspart title - The heading.
 * @csspart search - The box that searches among the values.
 * @csspart choice - The row of one value. It is also `displayed`, `refined` or `excluded`.
 * @csspart count - How many results have the value.
 * @csspart exclude - The button that excludes the value.
 * @csspart more - The "More" and "Less" buttons.
 * @cssprop --ods-facet-width - The greatest width, which keeps counts near their values.
 */
export class OdsFacet extends OdsElement {
  static override styles = [OdsElement.styles, stateStyles, facetStyles];

  /** That of the enclosing `ods-facets` by default, or else the nearest. */
  @property() context: ContextReference;
  /** The field. */
  @property() name?: string;
  /** The heading. */
  @property({ attribute: 'title' }) heading?: string;
  /** `count`, `num` or `alphanum`, each reversed by a `-`; or a list of the values that go first. */
  @property() sort?: string;
  /** How many values show before "More". */
  @property({ attribute: 'visible-items', converter: numeric(VISIBLE_ITEMS) }) visibleItems = VISIBLE_ITEMS;
  /** Results may have any of the chosen values, rather than all. */
  @property({ converter: flag() }) disjunctive = false;
  /** Hides a facet that offers no choice. */
  @property({ attribute: 'hide-if-single-category', converter: flag() }) hideIfSingleCategory = false;
  /** Hides a facet that has no values. */
  @property({ attribute: 'hide-if-empty', converter: flag() }) hideIfEmpty = false;
  /** An expression over `category.name`, `.path`, `.count` and `.state`. */
  @property({ attribute: 'hide-category-if' }) hideCategoryIf?: string;
  /** `true` for a search box, `suggest` to list values only as they are typed, `auto` for a box if there are many. */
  @property({ attribute: 'value-search' }) valueSearch?: string;
  /** `date` spells out the values of a text field as dates. */
  @property({ attribute: 'value-formatter' }) valueFormatter?: string;
  /** Adds a picker for a range of dates. */
  @property({ attribute: 'timerange-filter', converter: flag() }) timerangeFilter = false;
  /** Other contexts on which each choice is repeated. */
  @property({ attribute: 'refine-also' }) refineAlso: ContextReference;

  @state() private typed = '';
  @state() private opened: ReadonlyMap<string, number> = new Map();

  readonly #text = new Localize(this, messages);
  readonly #consumer = new ContextConsumer(this, () => this.context ?? this.#group?.context);
  readonly #followers = new ContextConsumer(this, () => this.refineAlso, { optional: true });
  readonly #values = new FacetValues(this, this.#consumer, () => ({
    name: this.#fieldName,
    sort: this.#sortsByList ? undefined : splitList(this.sort)[0],
    disjunctive: this.disjunctive,
    shown: this.#shown,
    typed: this.typed.trim(),
  }));
  #hasStarted = false;

  constructor() {
    super();
    new FocusKeeper(this);
    new CountAnnouncer(this, this.#consumer);
  }

  /** Why the values could not be loaded. The facets of a group fail together, so the group says it once. @internal */
  get failure(): unknown {
    const { error } = this.#values;
    const isOwnFault = error instanceof ApiError && error.kind === 'settings' && this.#isDescribed;
    return this.#group && !this.context && !isOwnFault ? error : undefined;
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('timerangeFilter') && this.timerangeFilter) void import('../timerange/index.js');
    this.#consumer.resolve();
    const context = this.#consumer.first;
    if (!context) return;
    const refined = context.query.getAll(`refine.${this.#fieldName}`);
    // Below two values it changes no result, and would only have every widget load again.
    if (this.disjunctive && refined.length > 1) {
      context.amend(context.query.with(`disjunctive.${this.#fieldName}`, true));
    }
    if (!this.#hasStarted && refined.length > 0) this.#open('', PAGE_OF_VALUES);
    this.#hasStarted = true;
  }

  protected override updated(): void {
    this.#group?.requestUpdate();
  }

  protected override render(): unknown {
    const context = this.#consumer.first;
    const error = this.#values.error ?? this.#followers.fault;
    try {
      const notice = error && !this.failure ? renderError(this.#text.locale, error, () => context?.refresh()) : '';
      // The empty title stops the host's own from showing as a hint over every value.
      return html`<div title="" tabindex="-1">${context && this.#renderGroup(context)}${notice}</div>`;
    } catch (fault) {
      return renderError(this.#text.locale, fault);
    }
  }

  /** All that stands beside a value's checkbox: its name and count, or else the element's own markup. */
  #renderLabel(choice: Choice, label: string): unknown {
    if (hasBody(this)) {
      void import('../template/index.js');
      const values = { category: choice, facetName: this.#fieldName };
      return html`<span class="name"><ods-template-body .source=${this} .values=${values}></ods-template-body></span>`;
    }
    const { locale } = this.#text;
    const count = choice.state === 'excluded' ? this.#text.say('excluded') : formatNumber(choice.count, locale);
    return html`<span class="name"><bdi>${label}</bdi></span> <span class="count" part="count">${count}</span>`;
  }

  get #group(): OdsFacets | undefined {
    return [...selfAndAncestors(this)].find((element): element is OdsFacets => element.localName === 'ods-facets');
  }

  get #fieldName(): string {
    return this.name?.trim() ?? '';
  }

  get #shown(): number {
    return Math.max(this.visibleItems, this.opened.get('') ?? 0);
  }

  get #isDescribed(): boolean {
    const context = this.#consumer.first;
    return context?.type === 'catalog' || context?.dataset !== undefined;
  }

  get #sortsByList(): boolean {
    return this.sort?.trim().startsWith('[') ?? false;
  }

  #choicesOf(field: Field, { query }: AnyContext): Choice[] {
    const { sort = '', hideCategoryIf } = this;
    const isHidden = (category: Choice) =>
      Boolean(
        hideCategoryIf && evaluateAt(this, hideCategoryIf, (name) => (name === 'category' ? category : undefined)),
      );
    const first = this.#sortsByList ? [evaluate(sort)].flat().map(String) : [];
    return facetChoices(this.#values.all ?? [], field, query, { first, isHidden });
  }

  #renderGroup(context: AnyContext): unknown {
    const { all, error, isLoading, hasHadMany } = this.#values;
    const field = fieldOf(context, this.#fieldName);
    const choices = this.#choicesOf(field, context);
    const fewest = this.hideIfSingleCategory ? 2 : Number(this.hideIfEmpty && all !== undefined && !this.typed);
    const hasTooFew = choices.length < fewest && !this.matches(':focus-within');
    if ((error || hasTooFew) && !choices.some(isChosen)) return nothing;

    const title = this.heading || fieldLabel(field, context.type, this.#text.locale);
    const hasSearch = this.valueSearch === 'auto' ? hasHadMany : isOn(this.valueSearch);
    const placeholders = Array.from({ length: Math.min(this.visibleItems, VISIBLE_ITEMS) });
    return html`<fieldset aria-busy=${isLoading}>
      <legend part="title" class=${this.heading ? '' : 'visually-hidden'}><bdi>${title}</bdi></legend>
      ${renderBusy(isLoading)}
      ${
        this.timerangeFilter
          ? html`<ods-timerange
              .context=${context}
              time-field=${field.name}
              suffix=${field.name}
              display-time="false"
            ></ods-timerange>`
          : nothing
      }
      ${hasSearch ? this.#renderSearch(title) : nothing}
      ${
        all || error
          ? this.#renderValues(context, field, choices)
          : placeholders.map(() => html`<div class="placeholder"></div>`)
      }
    </fieldset>`;
  }

  #renderSearch(facet: string): TemplateResult {
    return html`<input
      class="input"
      part="search"
      type="search"
      autocomplete="off"
      placeholder=${this.#text.say('search')}
      aria-label=${this.#text.say('searchIn', { facet })}
      .value=${this.typed}
      @input=${(event: Event) => (this.typed = inputOf(event).value)}
    />`;
  }

  #renderValues({ type }: AnyContext, field: Field, choices: readonly Choice[]): TemplateResult {
    const text = this.#text;
    const labelOf = (choice: Choice) =>
      this.valueFormatter === 'date' && !isTemporal(field)
        ? formatDate(choice.path, text.locale)
        : choiceLabel(choice, field, type, text.locale);
    const typed = this.typed.trim();
    const isWaiting = this.valueSearch === 'suggest' && !typed;
    const listed = typed ? matchingChoices(choices, typed, labelOf) : isWaiting ? choices.filter(isChosen) : choices;
    const view: ChoiceListView = {
      text,
      visibleItems: this.visibleItems,
      opened: this.opened,
      labelOf,
      renderLabel: (choice) => this.#renderLabel(choice, labelOf(choice)),
      choose: (choice, wanted) => this.#choose(choice, wanted),
      open: (parent, count) => this.#open(parent, count),
    };
    const note = isWaiting ? undefined : this.#noteOn(listed);
    return html`${renderChoices(view, listed)}
      <p class="note" aria-live=${typed ? 'polite' : 'off'}>
        ${note ? text.say(note, { count: listed.length }) : nothing}
      </p>`;
  }

  /** What needs saying under the listed values. */
  #noteOn(listed: readonly Choice[]): keyof typeof messages.english | undefined {
    if (this.typed.trim()) {
      if (this.#values.isLoading || !listed.every(isChosen)) return undefined;
      return listed.length > 0 ? 'noOtherMatch' : 'noMatch';
    }
    if (listed.length === 0) return 'noValues';
    return this.#values.isCut && this.#shown >= listed.length ? 'cut' : undefined;
  }

  #open(parent: string, count: number): void {
    this.opened = new Map(this.opened).set(parent, count);
  }

  #choose({ path }: Choice, wanted: ChoiceState): void {
    const own = this.#consumer.first!;
    const isDisjunctive = this.disjunctive || own.query.isDisjunctive(this.#fieldName);
    for (const context of [own, ...this.#followers.all]) {
      const stated = context === own ? undefined : readAttribute(this, `${context.name}-facet-name`);
      const field = fieldOf(context, stated ?? this.#fieldName);
      const query = choose(context.query, field, path, wanted);
      context.query = isDisjunctive ? query.with(`disjunctive.${field.name}`, true) : query;
    }
    // The list narrows to what goes with the value, which the typed text would hide.
    if (!isDisjunctive && wanted === 'refined') this.typed = '';
  }
}

/** Until its dataset is described, a field counts as text. */
function fieldOf(context: AnyContext, name: string): Field {
  return context.field(name) ?? { name, label: name, type: 'text' };
}
