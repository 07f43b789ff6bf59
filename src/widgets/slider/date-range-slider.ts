import { html, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { readAttribute } from '../../ui/attributes.js';
import { clamp } from '../../ui/clamp.js';
import { OdsElement } from '../../ui/element.js';
import { formatDate } from '../../ui/format.js';
import { inlineStyle } from '../../ui/inline-style.js';
import { Localize } from '../../ui/localize.js';
import { renderEmpty, renderError, renderLoading, stateStyles } from '../../ui/states.js';
import { ContextConsumer, type ContextReference } from '../context/context-consumer.js';
import { ContextTask } from '../context/context-task.js';
import { CountAnnouncer } from '../context/count-announcer.js';
import { formatDay, type End, type TimeRange } from '../timerange/moments.js';
import { readRange, writeRange, writtenRange } from '../timerange/range-parameters.js';
import { loadSpan, statedDay, type Span } from './load-span.js';
import { messages } from './messages.js';
import { sliderStyles } from './slider.styles.js';
import { dayOf, stepOf, type Precision } from './steps.js';

type Steps = Readonly<Record<End, number>>;

/** How much of an ISO date each precision shows. */
const LENGTHS = { year: 4, month: 7, day: 10 };

/**
 * Filters one or more datasets to a range of years, months or days, chosen with two handles.
 * @tag ods-date-range-slider
 * @attr NAME-date-field - The field to filter in the context `NAME`.
 * @attr from - A template variable that gets the first day of the range.
 * @attr to - A template variable that gets the last day of the range.
 * @fires ods-range-change - The range changed. `detail` holds its first and last day as `from` and `to`.
 * @csspart choice - The chosen range in words.
 */
export class OdsDateRangeSlider extends OdsElement {
  static override styles = [OdsElement.styles, stateStyles, sliderStyles];

  /** One or several. The nearest by default. */
  @property() context: ContextReference;
  /** The first date field by default. */
  @property({ attribute: 'date-field' }) dateField?: string;
  /** `now`, `yesterday` or a date. The earliest date of the data by default. */
  @property({ attribute: 'start-bound' }) startBound?: string;
  /** The latest date of the data by default. */
  @property({ attribute: 'end-bound' }) endBound?: string;
  /** Where the handles start. A range that the context already has goes first. */
  @property({ attribute: 'initial-from' }) initialFrom?: string;
  /** Where the second handle starts. */
  @property({ attribute: 'initial-to' }) initialTo?: string;
  /** `year`, `month` or `day`. */
  @property() precision = 'day';
  /** Such as `MMM YYYY`. The reader's own way by default. */
  @property({ attribute: 'date-format' }) dateFormat?: string;
  /** Ends the parameter's name, so that several ranges add up. */
  @property() suffix?: string;

  /** Where the handles are while one is held. The contexts are told when it is let go. */
  @state() private dragged: Steps | undefined;

  readonly #text = new Localize(this, messages);
  readonly #consumer = new ContextConsumer(this, () => this.context, { type: 'dataset' });
  readonly #span = new ContextTask(this, this.#consumer, {
    key: () => [
      this.#consumer.all.map(({ name }) => name),
      this.dateField,
      this.startBound,
      this.endBound,
      this.suffix,
    ],
    load: (_context, signal) =>
      loadSpan(
        this.#consumer.all,
        {
          fieldOf: ({ name }) => readAttribute(this, `${name}-date-field`) ?? this.dateField,
          bounds: { from: this.startBound, to: this.endBound },
          suffix: this.suffix,
        },
        signal,
      ),
  });
  #appliedStart: string | undefined;
  #announced = '';
  #fault: unknown;

  constructor() {
    super();
    new CountAnnouncer(this, this.#consumer);
  }

  protected override render(): TemplateResult {
    const { value: span, error = this.#fault, retry } = this.#span;
    if (error) return renderError(this.#text.locale, error, retry);
    if (!span) return renderLoading(this.#text.locale);
    if (!span.from || !span.to) return renderEmpty(this.#text.say('noDates'));
    const bounds = this.#bounds(span);
    const steps = this.dragged ?? this.#chosen(span);
    const percent = (step: number) => ((step - bounds.from) / (bounds.to - bounds.from || 1)) * 100;
    const inset = `${percent(steps.from)}% ${100 - percent(steps.to)}%`;
    // Where the handles meet, the one that has more room to move is the one that can be grabbed.
    const above = percent(steps.from) > 50 ? 'from' : 'to';
    const renderHandle = (end: End) =>
      html`<input
        type="range"
        class=${end === above ? 'above' : ''}
        min=${bounds.from}
        max=${bounds.to}
        aria-label=${this.#text.say(end)}
        aria-valuetext=${this.#written(steps[end])}
        .valueAsNumber=${live(steps[end])}
        @input=${(event: Event) => (this.dragged = moved(steps, end, event))}
        @change=${(event: Event) => this.#apply(span, moved(steps, end, event))}
      />`;
    return html`<div role="group" aria-label=${this.#text.say('label')}>
      <p class="choice" part="choice">
        <bdi>${this.#written(steps.from)}</bdi> – <bdi>${this.#written(steps.to)}</bdi>
      </p>
      <div class="rail">
        <div class="track"><div ${inlineStyle({ 'inset-inline': inset })}></div></div>
        ${renderHandle('from')}${renderHandle('to')}
      </div>
      <div class="bounds" aria-hidden="true">
        <bdi>${this.#written(bounds.from)}</bdi><bdi>${this.#written(bounds.to)}</bdi>
      </div>
    </div>`;
  }

  protected override updated(): void {
    const span = this.#span.value;
    if (!span?.from || !span.to) return;
    this.#applyStart(span);
    const { from, to } = this.#rangeOf(this.#chosen(span));
    if (this.#announced === from.date + to.date) return;
    this.#announced = from.date + to.date;
    this.emit('ods-range-change', { from: from.date, to: to.date });
  }

  get #precision(): Precision {
    return this.precision === 'year' || this.precision === 'month' ? this.precision : 'day';
  }

  #bounds({ from, to }: Span): Steps {
    return { from: stepOf(from, this.#precision), to: stepOf(to, this.#precision) };
  }

  /** Two days as steps within the bounds. An open end is its bound. */
  #stepsOf(span: Span, from: string, to: string): Steps {
    const bounds = this.#bounds(span);
    const within = (date: string) => clamp(stepOf(date, this.#precision), bounds.from, bounds.to);
    return { from: within(from || span.from), to: within(to || span.to) };
  }

  #chosen(span: Span): Steps {
    const [{ query }, target] = span.targets[0]!;
    const { from, to } = readRange(query, target);
    return this.#stepsOf(span, from.date, to.date);
  }

  #rangeOf(steps: Steps): TimeRange {
    const momentAt = (end: End) => ({ date: dayOf(steps[end], this.#precision, end), time: '' });
    return { from: momentAt('from'), to: momentAt('to') };
  }

  /** Applies each starting range once, so that a cleared range stays clear. */
  #applyStart(span: Span): void {
    const stated = [this.initialFrom, this.initialTo].join(' ').trim();
    if (stated === this.#appliedStart) return;
    const [{ query }, target] = span.targets[0]!;
    const isRestored = this.#appliedStart === undefined && writtenRange(query, target) !== '';
    this.#appliedStart = stated;
    this.#fault = undefined;
    if (!stated || isRestored) return;
    try {
      const from = statedDay(this.initialFrom, 'from', target.timeZone);
      const to = statedDay(this.initialTo, 'to', target.timeZone);
      const range = this.#rangeOf(this.#stepsOf(span, from, to));
      for (const [context, own] of span.targets) context.amend(writeRange(context.query, range, own));
    } catch (fault) {
      this.#fault = fault;
    }
    this.requestUpdate();
  }

  #apply({ targets }: Span, steps: Steps): void {
    this.dragged = undefined;
    for (const [context, target] of targets) context.query = writeRange(context.query, this.#rangeOf(steps), target);
  }

  #written(step: number): string {
    const date = dayOf(step, this.#precision, 'from');
    const { locale } = this.#text;
    return this.dateFormat
      ? formatDay(date, this.dateFormat, locale)
      : formatDate(date.slice(0, LENGTHS[this.#precision]), locale);
  }
}

/** A handle stops at the other. */
function moved({ from, to }: Steps, end: End, { target }: Event): Steps {
  const step = (target as HTMLInputElement).valueAsNumber;
  return end === 'from' ? { from: Math.min(step, to), to } : { from, to: Math.max(step, from) };
}
