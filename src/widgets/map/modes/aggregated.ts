import { Features } from '../../../cartography/features.js';
import { measureOf } from '../../../cartography/layer-style.js';
import { WORLD } from '../../../cartography/view.js';
import { AFAR_ZOOM, FEW, seriesOf, valueOf } from '../data/layer-source.js';
import { Pace } from '../data/pace.js';
import { featurePicture } from '../paint/feature-picture.js';
import type { Job, Picture } from './mode.js';

/** One feature for each distinct geometry, coloured by an aggregate of the records that share it. */
export async function draw(job: Job): Promise<Picture> {
  const { source, frame, style, limit } = job;
  const measure = measureOf(style);
  const { count } = await source.extent();
  const isAll = count <= Math.min(FEW, limit) && frame.zoom <= AFAR_ZOOM;
  const bounds = isAll ? WORLD : count <= limit ? frame.around : frame.view;
  const call = { bounds, zoom: frame.zoom + 1 - (frame.zoom % 2), maxpoints: limit, geoField: source.geoField };

  const { features, partial } = await source.ask('shapes', [measure, call], async (open, signal) => {
    const { api, query } = open;
    const { clusters } = await api.geoPolygon({ ...call, query, signal, series: seriesOf(measure, open) });
    const grouped = new Features();
    const pace = new Pace(signal);
    for (const cluster of clusters) {
      grouped.add(valueOf(cluster, measure));
      grouped.keys.push(cluster.geo_digest ?? '');
      if (cluster.cluster) grouped.addGeometry(cluster.cluster);
      if (pace.isDue) await pace.pause();
    }
    const shown = clusters.reduce((sum, cluster) => sum + cluster.count, 0);
    const total = clusters.length < limit ? shown : (await api.boundingBox({ query, signal, bounds })).count;
    return { features: grouped, partial: total > shown ? { shown, total } : undefined };
  });

  const filterOf = (owner: number) => (features.keys[owner] ? { geo_digest: features.keys[owner] } : undefined);
  return { ...(await featurePicture(job, { features, measure, filterOf })), partial };
}
