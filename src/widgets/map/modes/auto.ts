import { layerGroup } from 'leaflet';
import { Features } from '../../../cartography/features.js';
import { measureOf, type Measure } from '../../../cartography/layer-style.js';
import type { Cluster } from '../../../protocol/responses.js';
import { valueOf } from '../data/layer-source.js';
import { bubbleReach, Bubbles } from '../paint/bubbles.js';
import { featurePicture } from '../paint/feature-picture.js';
import { draw as drawFeatures } from './features.js';
import type { Job, Picture } from './mode.js';

/** From this many points in view, markers give way to bubbles. */
const CROWD = 200;
/** From this many shapes in view, so do they. */
const CROWD_OF_SHAPES = 500_000;

/** Features one by one while there is room, and bubbles with lone markers between them once there is not. */
export async function draw(job: Job): Promise<Picture> {
  const { source, frame, style } = job;
  const { count, geometries } = await source.extent();
  const isMostlyPoints = (geometries.Point ?? 0) * 2 > count;
  const isAuto = style.display === 'auto';
  const crowd = isAuto ? (isMostlyPoints ? CROWD : CROWD_OF_SHAPES) : 1;
  const reach = isMostlyPoints ? 'near' : undefined;
  if (count < crowd || frame.isTopZoom) return drawFeatures(job, count < crowd ? undefined : reach);

  const measure: Measure = isAuto ? { func: 'COUNT' } : measureOf(style);
  const clusters = await source.clusters(measure, {
    zoom: frame.zoom,
    bounds: frame.view,
    distance: bubbleReach(job),
  });
  if (clusters.reduce((sum, cluster) => sum + cluster.count, 0) < crowd) return drawFeatures(job, reach);

  const crowded = clusters.filter((cluster) => cluster.count > 1);
  const bubbles = new Bubbles(
    job,
    measure,
    crowded.map((cluster) => valueOf(cluster, measure)),
  );
  const lone = await featurePicture(job, { features: loneFeatures(clusters), measure: {} });
  return {
    layer: layerGroup([lone.layer, ...crowded.map((cluster) => bubbles.marker(cluster))]),
    caption: crowded.length > 0 ? bubbles.caption : lone.caption,
    // A portal rounds a cluster's centre, and a shape's lies anywhere in it.
    spotAt: (lat, lon) => {
      const spot = lone.spotAt?.(lat, lon);
      return spot && { ...spot, slack: 1 };
    },
  };
}

function loneFeatures(clusters: readonly Cluster[]): Features {
  const features = new Features();
  for (const { count, cluster_center: centre } of clusters) {
    if (count > 1) continue;
    features.add(NaN);
    features.addPoint(centre[1], centre[0]);
  }
  return features;
}
