import { ApiError } from '../../protocol/errors.js';
import type { Geometry } from '../../protocol/geometry.js';
import { anchorsOf } from '../geo/anchors.js';
import { parseBox } from '../geo/area.js';
import { clusterPoints, reachOfView, restrictClusters, type ClusterOptions } from '../geo/cluster.js';
import { MAX_ZOOM } from '../geo/mercator.js';
import { outlineReader } from '../geo/outline.js';
import { placeColumns } from '../geo/places.js';
import { allOf, onFirstPresent, type Filter } from '../query/filter.js';
import { selectRows } from '../query/select.js';
import { readPlaceFields } from './criteria.js';
import { openDataset, selectRecords } from './dataset-call.js';
import { describeGroups, readZoom } from './geo.js';
import type { RequestParameters } from './parameters.js';
import { jsonReply } from './replies.js';
import type { Call } from './route.js';
import { readSeries } from './series.js';

const DEFAULT_DISTANCE = 50;

export async function clusterRecords(call: Call): Promise<Response> {
  const { parameters } = call;
  const options = readClusterOptions(parameters);
  const dataset = await openDataset(call);
  const { table } = dataset;
  const series = readSeries(table, parameters);
  const fields = readPlaceFields(table, parameters);
  const points = anchorsOf(placeColumns(table, fields));

  // Clusters are formed from what lies around the view too, so that panning does not regroup their records.
  const views = parameters.all('geofilter.bbox').map(parseBox);
  const inBoxes = (boxes: typeof views): Filter =>
    allOf(
      boxes.map((bounds) =>
        onFirstPresent(fields, (field) => ({ kind: 'area', field, area: { kind: 'box', bounds } })),
      ),
    );
  const { rows } = selectRecords(dataset, parameters.without('geofilter.bbox'));
  const around = selectRows(table, inBoxes(views.map((view) => reachOfView(view, options))), rows);
  const visible = selectRows(table, inBoxes(views), around);
  const formed = clusterPoints(points, around, options);
  const clusters = visible === around ? formed : restrictClusters(formed, visible, parameters.flag('whole_clusters'));

  const { grouping, counts, latitudes, longitudes } = clusters;
  const outlineOf = options.merges && parameters.flag('return_polygons', true) ? outlineReader(clusters) : undefined;
  const place = (group: number) => {
    const [latitude, longitude] = [latitudes[group]!, longitudes[group]!];
    const cluster: Geometry = outlineOf?.(group) ?? { type: 'Point', coordinates: [longitude, latitude] };
    return { cluster_center: [latitude, longitude] as const, cluster };
  };
  return jsonReply(describeGroups(grouping, series, parameters, place, counts), parameters);
}

function readClusterOptions(parameters: RequestParameters): ClusterOptions {
  const zoom = readZoom(parameters);
  if (zoom === undefined)
    throw new ApiError('bad-request', 'The "clusterprecision" parameter, a map zoom, is missing.');
  // Outlines are always exact, but a request that a portal would refuse is refused here too.
  parameters.integer('shapeprecision', { min: 0, max: MAX_ZOOM - zoom });
  return {
    zoom,
    distance: parameters.number('clusterdistance', { min: 0 }) ?? DEFAULT_DISTANCE,
    merges: parameters.choice('clustermode', ['polygon', 'heatmap']) !== 'heatmap',
  };
}
