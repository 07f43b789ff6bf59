import { layerGroup } from 'leaflet';
import { measureOf } from '../../../cartography/layer-style.js';
import { findField, isNumeric } from '../../../protocol/fields.js';
import { valueOf } from '../data/layer-source.js';
import { bubbleReach, Bubbles } from '../paint/bubbles.js';
import type { Job, Picture } from './mode.js';

/** Up to this many points in view are clustered in the browser, which can fan out those that share a place. */
const SMALL_VIEW = 300;
/** The most points to fetch around such a view. */
const MOST_NEARBY = 2000;

/** A bubble for every group of records, even a group of one. */
export async function draw(job: Job): Promise<Picture> {
  const { source, frame, style, dataset } = job;
  const measure = measureOf(style);
  const { count, geometries } = await source.extent();
  const askApi = () => source.clusters(measure, { zoom: frame.zoom, bounds: frame.view, distance: bubbleReach(job) });

  // Only the API can place a shape, or work out a formula.
  const field = findField(dataset, measure.field ?? '');
  const isPlain = geometries.Point === count && (measure.func === 'COUNT' || (field !== undefined && isNumeric(field)));
  const countInView = async () => (await askApi()).reduce((sum, cluster) => sum + cluster.count, 0);
  if (isPlain && (count <= SMALL_VIEW || (await countInView()) <= SMALL_VIEW)) {
    const [{ fannedPicture }, { features, total }] = await Promise.all([
      import('./fanned-clusters.js'),
      source.features(frame, { limit: MOST_NEARBY, reach: 'near', value: measure.field }),
    ]);
    job.signal.throwIfAborted();
    if (total === features.count) return fannedPicture(job, features, measure);
  }

  const clusters = await askApi();
  const bubbles = new Bubbles(
    job,
    measure,
    clusters.map((cluster) => valueOf(cluster, measure)),
  );
  return { layer: layerGroup(clusters.map((cluster) => bubbles.marker(cluster))), caption: bubbles.caption };
}
