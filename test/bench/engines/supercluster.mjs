import { readFileSync } from 'node:fs';
import Supercluster from 'supercluster';
import { parseCsv } from '../lib/table.mjs';

let features;

export function load(file) {
  features = parseCsv(readFileSync(file, 'utf8')).map(({ lat, lon }) => ({
    type: 'Feature',
    properties: {},
    geometry: { type: 'Point', coordinates: [lon, lat] },
  }));
}

/** Builds the index, and gives how many points the clusters of the whole world hold. */
export function clusterWorld(zoom, radius) {
  const clusters = new Supercluster({ radius, extent: 256 }).load(features).getClusters([-180, -90, 180, 90], zoom);
  return clusters.reduce((sum, { properties }) => sum + (properties.point_count ?? 1), 0);
}
