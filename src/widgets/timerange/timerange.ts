import { html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { evaluateAt, type Scope } from '../../template/expression.js';
import { flag, readAttribute } from '../../ui/attributes.js';
import { OdsElement } from '../../ui/element.js';
import { Localize } from '../../ui/localize.js';
import { renderError, stateStyles } from '../../ui/states.js';
import { ContextConsumer, type ContextReference } from '../context/context-consumer.js';
import { ContextTask } from '../context/context-task.js';
import { CountAnnouncer } from '../context/count-announcer.js';
import type { DatasetContext } from '../context/dataset-context.js';
import { messages } from './messages.js';
import { defaultMoment, formatDay, OPEN, type End, type Moment, type TimeRange } from './moments.js';
import { boundOf, dateFieldOf, readRange, writeRange, writtenRange, type RangeTarget } from './range-parameters.js';
import { timerangeStyles } from './timerange.styles.js';

/** The two ends in ISO form. An open end is absent. */
export interface RangeChangeDetail {
  readonly from: string | undefined;
  readonly to: string | undefined;
}

type Targets = readonly (readonly [DatasetContext, RangeTarget])[];

/**
 * Filters one or more datasets to a range of dates, both ends included.
 * @tag ods-timerange
 * @attr NAME-time-field - The field to filter in the context `NAME`.
 * @attr NAME-parameter-name - The parameter that holds a range with both ends, in place of `q.timerange`.
 * @attr NAME-parameter-formatter - An expression over `$field`, `$from` and `$to` that gives that parameter's value.
 * @fires ods-range-change - The range changed. `detail` holds `from` and `to` in ISO form.
 * @csspart label - The label of one end.
 * @csspart input - A date or time input.
 */
export class OdsTimerange extends OdsElement {
  static override styles = [OdsElement.styles, stateStyles, timerangeStyles];

  /** One or several. The nearest by default. */
  @property() context: ContextReference;
  /** The first date field by default. */
  @property({ attribute: 'time-field' }) timeField?: string;
  /** `now`, `yesterday`, a date, or a date and a time. A range that the context already has goes first. */
  @property({ attribute: 'default-from' }) defaultFrom?: string;
  /** The end to start with. */
  @property({ attribute: 'default-to' }) defaultTo?: string;
  /** Offers a time of day, if the field has one. */
  @property({ attribute: 'display-time', converter: flag(true) }) displayTime = true;
  /** How a date reads while it is not being edited, such as `DD/MM/YYYY`. The reader's own way by default. */
  @property({ attribute: 'date-format' }) dateFormat?: string;
  /** Ends the parameters' names, so that several ranges add up. */
  @property() suffix?: string;
  /** The label of the start. */
  @property({ attribute: 'label-from' }) labelFrom?: string;
  /** The label of the end. */
  @property({ attribute: 'label-to' }) labelTo?: string;
  /** A hint for the start. */
  @property({ attribute: 'placeholder-from' }) placeholderFrom?: string;
  /** A hint for the end. */
  @property({ attribute: 'placeholder-to' }) placeholderTo?: string;

  /** What the inputs hold. It differs from the contexts' range while it is reversed. */
  @state() private range: TimeRange = { from: OPEN, to: OPEN };

  readonly #text = new Localize(this, messages);
  readonly #consumer = new ContextConsumer(this, () => this.context, { type: 'dataset' });
  readonly #opening = new ContextTask(this, this.#consumer, {
    key: () => this.#consumer.all.map(({ name, revision }) => [name, revision]),
    load: () => Promise.all(this.#consumer.all.map((context) => context.open())),
  });
  /** Empty until every dataset is described. */
  #targets: Targets = [];
  #fault: unknown;
  /** What the contexts held when the inputs last agreed with them. */
  #followed: string | undefined;
  #appliedDefaults = '';

  constructor() {
    super();
    new CountAnnouncer(this, this.#consumer);
  }

  protected override willUpdate(): void {
    this.#consumer.resolve();
    const contexts = this.#consumer.all;
    try {
      this.#fault = undefined;
      this.#targets = contexts.every(({ dataset }) => dataset) ? contexts.map((one) => [one, this.#targetOf(one)]) : [];
      if (this.#targets.length === 0) return;
      this.#applyDefaults();
      this.#follow();
    } catch (fault) {
      this.#fault = fault;
    }
  }

  protected override render(): unknown {
    const error = this.#opening.error ?? this.#fault;
    if (error) return renderError(this.#text.locale, error, () => this.#consumer.all.forEach((one) => one.refresh()));
    const zone = this.#targets.find(([, { field }]) => field.type === 'datetime')?.[1].timeZone;
    const isOtherZone = zone && zone !== Intl.DateTimeFormat().resolvedOptions().timeZone;
    const zoneNote = isOtherZone && this.#hasTime && this.#text.say('zone', { zone: zone.replaceAll('_', ' ') });
    return html`<div class="ends" role="group" aria-label=${this.#text.say('range')}>
        ${this.#renderEnd('from', this.labelFrom, this.placeholderFrom)}
        ${this.#renderEnd('to', this.labelTo, this.placeholderTo)}
      </div>
      ${zoneNote ? html`<p>${zoneNote}</p>` : nothing}
      ${this.#isReversed ? html`<p id="fault" role="alert">${this.#text.say('reversed')}</p>` : nothing}`;
  }

  get #hasTime(): boolean {
    const targets = this.#targets;
    return this.displayTime && (targets.length === 0 || targets.some(([, { field }]) => field.type === 'datetime'));
  }

  get #isReversed(): boolean {
    const { from, to } = this.range;
    return to.date !== '' && `${from.date} ${from.time}` > `${to.date} ${to.time || '23:59'}`;
  }

  #targetOf(context: DatasetContext): RangeTarget {
    const read = (name: string) => readAttribute(this, `${context.name}-${name}`)?.trim();
    const field = dateFieldOf(context, read('time-field') ?? this.timeField);
    const { timeZone } = context;
    const [parameterName, expression] = [read('parameter-name'), read('parameter-formatter')];
    const formatter = expression ? (scope: Scope) => evaluateAt(this, expression, scope) : undefined;
    const target = { field, timeZone, suffix: this.suffix, parameterName, formatter };
    // A malformed formatter is reported now, rather than when the reader picks dates.
    formatter?.(() => undefined);
    return target;
  }

  get #written(): string[] {
    return this.#targets.map(([{ query }, target]) => writtenRange(query, target));
  }

  /** Applies each pair of defaults once, so that a cleared range stays clear. */
  #applyDefaults(): void {
    const stated = [this.defaultFrom, this.defaultTo].join('\n').trim();
    if (stated === this.#appliedDefaults) return;
    const read = (text: string | undefined, end: End): Moment => {
      const moment = defaultMoment(text, end, this.#targets[0]![1].timeZone);
      return this.#hasTime ? moment : { ...moment, time: '' };
    };
    const range = { from: read(this.defaultFrom, 'from'), to: read(this.defaultTo, 'to') };
    const isRestored = !this.#appliedDefaults && this.#written.some(Boolean);
    this.#appliedDefaults = stated;
    if (stated && !isRestored) this.#apply(range, { isDefault: true });
  }

  #follow(): void {
    const written = this.#written;
    if (written.join() === this.#followed) return;
    const [{ query }, target] = this.#targets[Math.max(written.findIndex(Boolean), 0)]!;
    const isFirst = this.#followed === undefined;
    this.range = readRange(query, target);
    this.#followed = written.join();
    if (!isFirst || written.some(Boolean)) this.#emitChange();
  }

  #apply(range: TimeRange, { isDefault = false } = {}): void {
    this.range = range;
    const before = this.#written.join();
    for (const [context, target] of this.#isReversed ? [] : this.#targets) {
      const query = writeRange(context.query, range, target);
      if (isDefault) context.amend(query);
      else context.query = query;
    }
    this.#followed = this.#written.join();
    if (this.#followed !== before) this.#emitChange();
  }

  #emitChange(): void {
    const [, target] = this.#targets[0]!;
    const detail: RangeChangeDetail = {
      from: boundOf(this.range, 'from', target),
      to: boundOf(this.range, 'to', target),
    };
    this.emit('ods-range-change', detail);
  }

  #renderEnd(end: End, statedLabel?: string, placeholder?: string): TemplateResult {
    const label = statedLabel || this.#text.say(end);
    const { date } = this.range[end];
    // The browser's own hint, such as mm/dd/yyyy, would have the other end misread in the author's format.
    const hint = placeholder || (this.dateFormat && this.#text.say('open'));
    const cover = date ? this.dateFormat && formatDay(date, this.dateFormat, this.#text.locale) : hint;
    const covering = html`<span class="cover ${date ? '' : 'placeholder'}" aria-hidden="true"
      ><bdi>${cover}</bdi></span
    >`;
    return html`<div class="end">
      <label part="label" for="${end}-date">${label}</label>
      <div class="inputs">
        <span class="day"> ${this.#renderInput(end, 'date')} ${cover ? covering : nothing} </span>
        ${this.#hasTime ? this.#renderInput(end, 'time', this.#text.say('time', { end: label })) : nothing}
      </div>
    </div>`;
  }

  #renderInput(end: End, part: keyof Moment, label?: string): TemplateResult {
    const isInvalid = this.#isReversed;
    const handleEdit = (event: Event) => this.#handleEdit(end, part, event);
    return html`<input
      id="${end}-${part}"
      class="input"
      part="input"
      type=${part}
      max=${part === 'date' ? '9999-12-31' : nothing}
      aria-label=${label ?? nothing}
      aria-invalid=${isInvalid}
      aria-describedby=${isInvalid ? 'fault' : nothing}
      ?disabled=${this.#targets.length === 0}
      .value=${this.range[end][part]}
      @change=${handleEdit}
      @blur=${handleEdit}
    />`;
  }

  #handleEdit(end: End, part: keyof Moment, event: Event): void {
    const input = event.target as HTMLInputElement;
    // Typing 2018 passes through the years 0002, 0020 and 0201, and retyping a day through no date at all.
    const isUnfinished = input.validity.badInput || (part === 'date' && input.value.startsWith('0'));
    if (isUnfinished && event.type === 'change') return;
    // What was left half typed is no date, and must not look as if it were filtering.
    if (input.validity.badInput) input.value = '';
    if (input.value !== this.range[end][part]) {
      // A time that came from a link, and that the reader cannot see, does not outlive its date.
      const before = this.#hasTime ? this.range[end] : OPEN;
      this.#apply({ ...this.range, [end]: { ...before, [part]: input.value } });
    }
  }
}
