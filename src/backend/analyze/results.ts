import type { CsvStyle } from '../export/csv-style.js';
import type { Analysis } from './analysis.js';
import type { Axis } from './axes.js';
import type { Label } from './dimension.js';

/** As a portal writes them: `50.0`, `99.9`. */
const percentileKey = (percentile: number) =>
  Number.isInteger(percentile) ? percentile.toFixed(1) : String(percentile);

/** One object for each listed group, with its `x` and a key for each series. */
export function analysisRows({ listed, axes, levels, series }: Analysis): Record<string, unknown>[] {
  const present = (axis: Axis, group: number) =>
    axis.present(levels.filter((level) => level.axis === axis).map(({ labels }) => labels[group]!));
  const xOf = (group: number) =>
    axes.length > 1
      ? Object.fromEntries(axes.map((axis) => [axis.name, present(axis, group)]))
      : axes[0] && present(axes[0], group);

  return Array.from(listed, (group) => {
    const values = series.map(({ name, func, percentiles, columns }) => {
      const quantiles = percentiles.map((percentile, at) => [percentileKey(percentile), columns[at]![group]] as const);
      return [name, func === 'quantiles' ? Object.fromEntries(quantiles) : columns[0]![group]] as const;
    });
    return { x: xOf(group), ...Object.fromEntries(values) };
  });
}

/** The same rows, with a column for each key path: `x`, `x.year`, `p.50.0`. */
export function analysisCsv({ listed, axes, levels, series }: Analysis, style: CsvStyle): string {
  const columns: { header: string; values: ArrayLike<Label> }[] = [
    ...levels.map(({ axis, part, labels }) => ({
      header: ['x', axes.length > 1 && axis.name, part].filter(Boolean).join('.'),
      values: labels,
    })),
    ...series.flatMap(({ name, func, percentiles, columns: seriesColumns }) =>
      seriesColumns.map((values, at) => ({
        header: func === 'quantiles' ? `${name}.${percentileKey(percentiles[at]!)}` : name,
        values,
      })),
    ),
  ];
  const cellOf = (value: Label) =>
    typeof value === 'string' ? style.text(value) : Number.isNaN(value) ? '' : style.plain(String(value));
  const lines = [
    columns.map(({ header }) => style.text(header)),
    ...Array.from(listed, (group) => columns.map(({ values }) => cellOf(values[group]!))),
  ];
  return lines.map((cells) => style.line(cells.join(style.separator))).join('');
}
