import { Features } from '../../../cartography/features.js';
import { joinKeys } from '../../../cartography/join.js';
import { measureOf, type Measure } from '../../../cartography/layer-style.js';
import { ApiError } from '../../../protocol/errors.js';
import { isNumeric } from '../../../protocol/fields.js';
import type { OpenDataset } from '../../context/dataset-context.js';
import { fieldNamed } from '../data/fields.js';
import { seriesOf } from '../data/layer-source.js';
import { featurePicture } from '../paint/feature-picture.js';
import type { Job, Picture } from './mode.js';

interface Row {
  readonly key: string;
  readonly value: number | string;
}

/** A table without geometry, drawn on the shapes of another dataset. The two may come from different sources. */
export async function draw(job: Job): Promise<Picture> {
  const { source, boundaries, frame, style, limit } = job;
  const { localKey, remoteKey = localKey } = style;
  if (!localKey || !boundaries) {
    throw new ApiError('settings', 'A join needs local-key and remote-key: the fields to match.');
  }
  const stated = measureOf(style);
  const measure: Measure = (stated.func ?? stated.field) ? stated : { func: 'COUNT' };

  const [table, { features: shapes, total }] = await Promise.all([
    source.ask('table', [localKey, measure], (open, signal) => loadRows(open, localKey, measure, signal)),
    boundaries.features(frame, { limit, reach: 'all', key: remoteKey, name: style.hoverField }),
  ]);
  const { rows, report } = joinKeys(
    shapes.keys,
    table.map(({ key }) => key),
  );

  const features = Features.withGeometryOf(shapes);
  for (const row of rows) features.add(table[row]?.value ?? NaN);
  const filterOf = (owner: number) => {
    const row = table[rows[owner]!];
    return row ? { [`refine.${localKey}`]: row.key } : null;
  };
  const partial = total > shapes.count ? { shown: shapes.count, total } : undefined;
  return { ...(await featurePicture(job, { features, measure, filterOf })), partial, join: report };
}

/** One row for each key. Where several records share one, a field's value is their average, or their commonest text. */
async function loadRows(open: OpenDataset, key: string, measure: Measure, signal: AbortSignal): Promise<Row[]> {
  const { api, dataset, query } = open;
  fieldNamed(dataset, key);
  const field = measure.func ? undefined : fieldNamed(dataset, measure.field);
  const count = { serie1: { func: 'COUNT' } } as const;
  if (field && !isNumeric(field)) {
    const { results } = await api.analyze({ query, signal, x: [key, field.name], series: count, sort: '-serie1' });
    const pairs = results.map(({ x }) => x as Record<string, string | number>);
    return pairs.map((pair) => ({ key: String(pair[key]), value: String(pair[field.name]) }));
  }
  const series = { ...count, ...seriesOf({ func: 'AVG', ...measure }, open) };
  const { results } = await api.analyze({ query, signal, x: key, series });
  return results.map(({ x, serie1 }) => ({
    key: typeof x === 'string' ? x : JSON.stringify(x),
    value: typeof serie1 === 'number' ? serie1 : NaN,
  }));
}
