import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { showsShares } from './config/config.js';
import type { ChartData, Series } from './data/model.js';
import { renderSwatch } from './tooltip.js';

interface LegendEntry {
  readonly key: string;
  readonly name: string;
  readonly color: string;
  readonly type: string;
}

const sliceKey = ({ categories }: ChartData, at: number) => `slice ${categories[at]!.key}`;

/** An entry for each series, and for each slice of a pie. Treemaps and funnels name their own parts. */
export function legendEntries(data: ChartData): LegendEntry[] {
  const entries = data.series.flatMap(({ id, name, color, type, points }): LegendEntry[] => {
    if (!showsShares(type)) return [{ key: id, name, color, type }];
    const slices = type === 'pie' ? points : [];
    return slices.map(({ at, color: own }) => ({
      key: sliceKey(data, at),
      name: data.categories[at]!.label,
      color: own,
      type,
    }));
  });
  return [...new Map(entries.map((entry) => [entry.key, entry])).values()];
}

/** The series without what the reader has switched off. If that would leave nothing, it leaves everything. */
export function visibleSeries(data: ChartData, hidden: ReadonlySet<string>): readonly Series[] {
  const visible = data.series
    .filter(({ id }) => !hidden.has(id))
    .map((one) =>
      one.type === 'pie' ? { ...one, points: one.points.filter(({ at }) => !hidden.has(sliceKey(data, at))) } : one,
    )
    .filter(({ points }) => points.length > 0);
  return visible.length > 0 ? visible : data.series;
}

interface LegendParts {
  readonly label: string;
  readonly entries: readonly LegendEntry[];
  readonly hidden: ReadonlySet<string>;
  readonly onChange: (hidden: ReadonlySet<string>) => void;
}

export function renderLegend({ label, entries, hidden, onChange }: LegendParts): TemplateResult | typeof nothing {
  if (entries.length === 0) return nothing;
  const toggle = (key: string) => {
    const next = new Set(hidden);
    if (!next.delete(key)) next.add(key);
    onChange(entries.every((entry) => next.has(entry.key)) ? new Set() : next);
  };
  const isAllHidden = entries.every(({ key }) => hidden.has(key));
  const renderEntry = ({ key, name, color, type }: LegendEntry) =>
    html`<button type="button" aria-pressed=${isAllHidden || !hidden.has(key)} @click=${() => toggle(key)}>
      ${renderSwatch(color, type)}<bdi>${name}</bdi>
    </button>`;
  return html`<div class="legend" part="legend" role="group" aria-label=${label}>
    ${repeat(entries, ({ key }) => key, renderEntry)}
  </div>`;
}
