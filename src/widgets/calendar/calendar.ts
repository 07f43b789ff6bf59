import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { flag, list } from '../../ui/attributes.js';
import { isColor } from '../../ui/colors.js';
import { dialogStyles, renderDialog } from '../../ui/dialog.js';
import { OdsElement } from '../../ui/element.js';
import { FocusKeeper } from '../../ui/focus-keeper.js';
import { inlineStyle } from '../../ui/inline-style.js';
import { Localize } from '../../ui/localize.js';
import { recordSummaryStyles, renderRecordSummary } from '../../ui/record-summary.js';
import { renderBusy, renderError, renderLoading, stateStyles } from '../../ui/states.js';
import { ContextConsumer, type ContextReference } from '../context/context-consumer.js';
import { ContextTask } from '../context/context-task.js';
import { refineByRecord, refineFault, refineTargets } from '../context/refine-on-click.js';
import { viewStateOfPage, writeViewState } from '../context/view-state.js';
import { calendarStyles, eventStyles } from './calendar.styles.js';
import { VIEWS, dayAfterKey, dayOf, firstWeekday, formatsFor, isoDay, parseTime, periodOf, viewNamed } from './days.js';
import type { CalendarView } from './days.js';
import type { CalendarEvent } from './events.js';
import { hoursStyles, monthStyles } from './grids.styles.js';
import { renderHours, scrollToFirstHour } from './hours-view.js';
import { loadEvents, type CalendarContent } from './load-events.js';
import { messages } from './messages.js';
import { renderMonth } from './month-view.js';
import { titleOf, whenOf, type Sheet } from './sheet.js';
import { renderFooter, renderToolbar } from './toolbar.js';

/** In pixels. Any narrower, and a month's days have no room for titles. */
const COMPACT_WIDTH = 600;

export interface CalendarChangeDetail {
  readonly view: CalendarView;
  /** The day that the reader is on, as `2024-03-09`. */
  readonly date: string;
}

/**
 * Shows a dataset's records as events, by month, week or day. A click opens an event, or filters by it.
 * @tag ods-calendar
 * @attr refine-on-click-context - The contexts that a click on an event filters.
 * @attr refine-on-click-NAME-record-field - The record's field to filter by.
 * @attr refine-on-click-NAME-context-field - The field of that context to match.
 * @attr refine-on-click-NAME-replace-refine - Replaces the last choice rather than adding to it.
 * @fires ods-calendar-change - The reader chose another view or day: `detail.view` and `detail.date`.
 * @csspart toolbar - The title and buttons.
 * @csspart event - One event.
 * @csspart footer - The line with the count.
 * @csspart dialog - An event's details.
 */
export class OdsCalendar extends OdsElement {
  static override styles = [
    [OdsElement.styles, stateStyles, dialogStyles, recordSummaryStyles],
    [calendarStyles, eventStyles, monthStyles, hoursStyles],
  ];

  /** The name of a dataset context. The nearest by default. */
  @property() context: ContextReference;
  /** The date or datetime at which an event starts. */
  @property({ attribute: 'start-field' }) startField: string | undefined;
  /** The one at which it ends. */
  @property({ attribute: 'end-field' }) endField: string | undefined;
  /** The field that names an event. */
  @property({ attribute: 'title-field' }) titleField: string | undefined;
  /** The fields that an event's details show. */
  @property({ attribute: 'tooltip-fields', converter: list }) tooltipFields: readonly string[] = [];
  /** The colour of events. */
  @property({ attribute: 'event-color' }) eventColor: string | undefined;
  /** `month`, `agendaWeek` or `agendaDay`. */
  @property({ attribute: 'calendar-view' }) calendarView: string | undefined;
  /** The day to show, as `2024-03-09`. By default today or, if nothing happens then, the nearest event. */
  @property({ attribute: 'calendar-date' }) calendarDate: string | undefined;
  /** The views to offer. All three by default. */
  @property({ attribute: 'available-calendar-views', converter: list }) availableCalendarViews: readonly string[] = [];
  /** Keeps the view and the day in the page's address. */
  @property({ attribute: 'sync-to-url', converter: flag() }) syncToUrl = false;

  @state() private width = 0;
  @state() private opened: CalendarEvent | undefined;
  /** Set while one day is shown in full although the day view is not on offer. */
  @state() private isPeeking = false;

  readonly #text = new Localize(this, messages);
  readonly #consumer = new ContextConsumer(this, () => this.context, { type: 'dataset' });
  readonly #content = new ContextTask(this, this.#consumer, {
    waitsOffScreen: true,
    key: ({ query }) => {
      const { startField, endField, titleField, tooltipFields } = this;
      const period = this.#statedDay === undefined ? this.#view : this.#periodOf(this.#statedDay);
      return [query.selection(), startField, endField, titleField, tooltipFields, period];
    },
    load: (context, signal) =>
      loadEvents(context, {
        stated: this,
        day: this.#statedDay,
        periodOf: this.#periodOf,
        say: this.#text.say,
        signal,
      }),
  });
  #sizeWatcher: ResizeObserver | undefined;
  #scrolledFor = '';

  constructor() {
    super();
    new FocusKeeper(this);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#sizeWatcher ??= new ResizeObserver(() => (this.width = this.clientWidth));
    this.#sizeWatcher.observe(this);
    addEventListener('popstate', this.#followUrl);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#sizeWatcher?.disconnect();
    removeEventListener('popstate', this.#followUrl);
    this.opened = undefined;
  }

  protected override willUpdate(changes: PropertyValues): void {
    if (changes.has('syncToUrl')) this.#followUrl();
  }

  protected override render(): TemplateResult {
    const { locale } = this.#text;
    const { value: content, retry, isLoading } = this.#content;
    const error = this.#content.error ?? refineFault(this);
    const published = content?.dataset.extra_metas?.visualization?.calendar_event_color;
    const color = [this.eventColor, published].find(isColor) as string | undefined;
    const absence = () =>
      error ? renderError(locale, error, retry) : renderLoading(locale, this.#consumer.first?.progress);
    return html`<div class="frame" tabindex="-1" aria-busy=${isLoading} ${inlineStyle({ '--_event': color })}>
      ${content && !error ? this.#renderCalendar(this.#sheetOf(content)) : absence()}
    </div>`;
  }

  protected override updated(): void {
    const { value: content, isLoading } = this.#content;
    const shown = content && !isLoading && this.width > 0 && [this.#view, this.#statedDay ?? content.day].join();
    if (!shown || shown === this.#scrolledFor) return;
    this.#scrolledFor = shown;
    scrollToFirstHour(this.renderRoot);
  }

  get #views(): CalendarView[] {
    const stated = this.availableCalendarViews.flatMap((name) => viewNamed(name) ?? []);
    return stated.length > 0 ? [...new Set(stated)] : [...VIEWS];
  }

  get #chosenView(): CalendarView {
    return this.#views.find((view) => view === (viewNamed(this.calendarView) ?? 'month')) ?? this.#views[0]!;
  }

  get #view(): CalendarView {
    return this.isPeeking ? 'agendaDay' : this.#chosenView;
  }

  get #statedDay(): number | undefined {
    const time = parseTime(this.calendarDate);
    return time === undefined ? undefined : dayOf(time);
  }

  readonly #periodOf = (day: number) => periodOf(day, this.#view, firstWeekday(this.#text.locale));

  #sheetOf(content: CalendarContent): Sheet {
    const { locale } = this.#text;
    const day = this.#statedDay ?? content.day;
    return {
      content,
      day,
      locale,
      period: this.#periodOf(day),
      formats: formatsFor(locale),
      say: this.#text.say,
      onEvent: (event) => this.#handleEvent(event, content),
      onDay: (chosen) => this.#goTo(chosen, 'agendaDay'),
    };
  }

  #renderCalendar(sheet: Sheet) {
    const navigation = { view: this.#view, views: [...new Set([...this.#views, this.#view])], goTo: this.#goTo };
    const width = this.width || this.clientWidth;
    const month = { isCompact: width < COMPACT_WIDTH, onChoose: this.#chooseDay, onKey: this.#handleDayKey };
    return html`${renderToolbar(sheet, navigation)}
      <div class="sheet">
        ${renderBusy(this.#content.isLoading)}
        ${this.#view === 'month' ? renderMonth(sheet, month) : renderHours(sheet, width)}
      </div>
      ${renderFooter(sheet, navigation)} ${this.opened ? this.#renderDetails(this.opened, sheet) : nothing}`;
  }

  #renderDetails(event: CalendarEvent, sheet: Sheet) {
    const { content, locale } = sheet;
    const options = { locale, fileUrl: (id: string) => content.api.fileUrl(id) };
    return renderDialog(locale, {
      title: titleOf(event, sheet),
      body: html`<p class="when">${whenOf(event, sheet)}</p>
        ${renderRecordSummary(event.record, content.fields.details, options)}`,
      onClose: () => (this.opened = undefined),
    });
  }

  #handleEvent(event: CalendarEvent, { dataset, day }: CalendarContent): void {
    const targets = refineTargets(this);
    if (targets.length === 0) this.opened = event;
    // Filtering its own context must not take the calendar to another month.
    else this.calendarDate ??= isoDay(day);
    refineByRecord(targets, event.record, dataset.fields);
  }

  readonly #handleDayKey = (event: KeyboardEvent): void => {
    const from = this.#statedDay ?? this.#content.value!.day;
    const day = dayAfterKey(
      event.key,
      from,
      firstWeekday(this.#text.locale),
      getComputedStyle(this).direction === 'rtl',
    );
    if (day === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    this.#chooseDay(day);
  };

  readonly #chooseDay = (day: number): void => {
    this.#goTo(day);
    void this.updateComplete.then(() => this.renderRoot.querySelector<HTMLElement>('.chosen')?.focus());
  };

  readonly #goTo = (day: number, view = this.#view): void => {
    this.isPeeking = !this.#views.includes(view);
    if (!this.isPeeking) this.calendarView = view;
    this.calendarDate = isoDay(day);
    const detail: CalendarChangeDetail = { view: this.#chosenView, date: this.calendarDate };
    if (this.syncToUrl) writeViewState({ calendarview: detail.view, calendardate: detail.date });
    this.emit('ods-calendar-change', detail);
  };

  readonly #followUrl = (): void => {
    const { calendarview, calendardate } = this.syncToUrl ? viewStateOfPage() : {};
    this.calendarView = calendarview ?? this.calendarView;
    this.calendarDate = calendardate ?? this.calendarDate;
  };
}
