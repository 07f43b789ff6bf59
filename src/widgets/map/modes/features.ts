import { measureOf } from '../../../cartography/layer-style.js';
import type { FeaturesWanted } from '../data/layer-source.js';
import { featurePicture } from '../paint/feature-picture.js';
import type { Job, Picture } from './mode.js';

/** Every feature in view, each in its own colour: dots and shapes, categories, and a choropleth of a field's value. */
export async function draw(job: Job, reach?: FeaturesWanted['reach']): Promise<Picture> {
  const { source, frame, style, limit } = job;
  const measure = measureOf({ ...style, display: 'raw' });
  const { features, total } = await source.features(frame, {
    limit,
    reach,
    value: measure.field,
    name: style.hoverField,
  });
  const partial = total > features.count ? { shown: features.count, total } : undefined;
  return { ...(await featurePicture(job, { features, measure })), partial };
}
