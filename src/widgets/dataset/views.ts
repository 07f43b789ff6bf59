import { html, nothing, type TemplateResult } from 'lit';
import type { View, ViewState } from '../../protocol/pages.js';
import type { DatasetContext } from '../context/dataset-context.js';
import { tag } from '../share/markup.js';

interface ViewSettings {
  readonly context: DatasetContext;
  readonly state: ViewState;
  readonly onChange: (changed: ViewState) => void;
  /** Set where the view stands alone, without its controls. */
  readonly embedded?: { readonly isStatic: boolean; readonly scrollWheelZoom: boolean };
}

/** One way of showing the records, on the dataset's page, in a frame, and as widget code. */
interface ViewType {
  /** Fetches and registers its elements. */
  readonly load: () => Promise<unknown>;
  /** The parts of the view state that it uses. */
  readonly keys: readonly (keyof ViewState)[];
  /** Spells out what the view chose by itself, so that a link shows the same after the data or the choice changes. */
  readonly settle?: (state: ViewState, context: DatasetContext) => Promise<ViewState>;
  readonly render: (settings: ViewSettings) => TemplateResult;
  /** Its markup, for the context of that name. */
  readonly markup: (name: string, state: ViewState, context: DatasetContext) => string | Promise<string>;
}

export const VIEW_TYPES: Readonly<Record<View, ViewType>> = {
  table: {
    load: () => import('../table/index.js'),
    keys: [],
    render: ({ context }) => html`<ods-table class="view" .context=${context}></ods-table>`,
    markup: (context) => tag('ods-table', { context }),
  },
  map: {
    load: () => import('../map/index.js'),
    keys: ['location', 'basemap'],
    render: ({ context, state, onChange, embedded }) =>
      html`<ods-map
        class="view"
        .context=${context}
        location=${state.location ?? nothing}
        basemap=${state.basemap ?? nothing}
        static-map=${embedded?.isStatic ?? false}
        scroll-wheel-zoom=${embedded?.scrollWheelZoom ?? false}
        @ods-map-move=${({ detail }: CustomEvent<ViewState>) => onChange({ location: detail.location })}
      ></ods-map>`,
    markup: (context, { location, basemap }) =>
      tag('ods-map', { context, location, basemap, 'scroll-wheel-zoom': false }),
  },
  analyze: {
    load: () => import('../analyze/index.js'),
    keys: ['dataChart'],
    render: ({ context, state, onChange, embedded }) =>
      html`<ods-analyze
        class="view"
        .context=${context}
        .dataChart=${state.dataChart}
        .noControls=${Boolean(embedded)}
        @ods-chart-change=${({ detail }: CustomEvent<ViewState>) => onChange({ dataChart: detail.dataChart })}
      ></ods-analyze>`,
    async settle(state, context) {
      const { chartFor, dataChartOf } = await import('../analyze/chart-for.js');
      const config = state.dataChart ? undefined : await chartFor(context);
      return config ? { ...state, dataChart: dataChartOf(config, context.dataset?.datasetid) } : state;
    },
    async markup(name, { dataChart }, context) {
      const [{ chartFor }, { chartMarkup }] = await Promise.all([
        import('../analyze/chart-for.js'),
        import('../chart/markup.js'),
      ]);
      const config = await chartFor(context, dataChart);
      return config ? chartMarkup(config, name) : '';
    },
  },
  images: {
    load: () => import('../gallery/index.js'),
    keys: [],
    render: ({ context }) => html`<ods-media-gallery class="view" .context=${context}></ods-media-gallery>`,
    markup: (context) => tag('ods-media-gallery', { context }),
  },
  calendar: {
    load: () => import('../calendar/index.js'),
    keys: ['calendarview', 'calendardate'],
    render: ({ context, state, onChange }) =>
      html`<ods-calendar
        class="view"
        .context=${context}
        calendar-view=${state.calendarview ?? nothing}
        calendar-date=${state.calendardate ?? nothing}
        @ods-calendar-change=${({ detail }: CustomEvent<{ view: string; date?: string }>) =>
          onChange({ calendarview: detail.view, calendardate: detail.date })}
      ></ods-calendar>`,
    markup: (context, state) =>
      tag('ods-calendar', { context, 'calendar-view': state.calendarview, 'calendar-date': state.calendardate }),
  },
};
