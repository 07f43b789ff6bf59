import type { Field } from '../../protocol/dataset.js';
import { ApiError } from '../../protocol/errors.js';
import type { Bounds } from '../../protocol/geometry.js';
import { anchorsOf } from '../geo/anchors.js';
import { parseBox } from '../geo/area.js';
import { clusterScene, gridFor, groupingOf, reachOfView, type ClusterOptions } from '../geo/cluster.js';
import { sceneOfAll, sceneOfSorted, type Scene } from '../geo/crowds.js';
import type { Grid } from '../geo/grid.js';
import { MAX_ZOOM } from '../geo/mercator.js';
import { outlineReader } from '../geo/outline.js';
import { sceneOfSome } from '../geo/packed-scene.js';
import { placeColumns } from '../geo/places.js';
import { allOf, onFirstPresent } from '../query/filter.js';
import { without, type Rows } from '../query/rows.js';
import { selectRows } from '../query/select.js';
import type { Selection } from '../query/selection.js';
import { readPlaceFields } from './criteria.js';
import { openDataset, selectRecords } from './dataset-call.js';
import { describeGroups, readZoom, type Groups } from './geo.js';
import type { RequestParameters } from './parameters.js';
import { jsonReply } from './replies.js';
import type { Call } from './route.js';
import { readSeries } from './series.js';

const DEFAULT_DISTANCE = 50;
const WORLD: Bounds = [-180, -90, 180, 90];

export async function clusterRecords(call: Call): Promise<Response> {
  const { parameters } = call;
  const options = readClusterOptions(parameters);
  const dataset = await openDataset(call);
  const series = readSeries(dataset.table, parameters);
  const fields = readPlaceFields(dataset.table, parameters);
  const views = parameters.all('geofilter.bbox').map(parseBox);
  const selection = selectRecords(dataset, parameters.without('geofilter.bbox'));

  const grid = gridFor(options);
  const clusters = clusterScene(findScene(selection, { fields, views, grid, options }), grid, options);

  const outlineOf = options.merges && parameters.flag('return_polygons', true) ? outlineReader(clusters) : undefined;
  const place: Groups['place'] = (group) => {
    const centre = clusters.centreOf(group);
    const cluster = outlineOf?.(group) ?? { type: 'Point', coordinates: centre.toReversed() };
    return { cluster_center: centre, cluster };
  };
  const groups = { counts: clusters.counts, members: () => groupingOf(clusters), place };
  return jsonReply(describeGroups(groups, series, parameters), parameters);
}

interface Viewing {
  readonly fields: readonly Field[];
  readonly views: readonly Bounds[];
  readonly grid: Grid;
  readonly options: ClusterOptions;
}

/** Clusters are formed from what lies around the view too, so that panning does not regroup their records. */
function findScene({ table, rows }: Selection, { fields, views, grid, options }: Viewing): Scene {
  const columns = placeColumns(table, fields);
  const points = anchorsOf(columns);
  const reaches = views.map((view) => reachOfView(view, grid, options));
  if (views.length <= 1 && columns.every(({ kind }) => kind === 'point')) {
    const [view, reach] = [views[0] ?? WORLD, reaches[0] ?? WORLD];
    return rows.length === table.rowCount
      ? sceneOfAll(points, grid, view, reach)
      : sceneOfSome(points, rows, view, reach);
  }

  const inBox = (bounds: Bounds) =>
    onFirstPresent(fields, (field) => ({ kind: 'area', field, area: { kind: 'box', bounds } }));
  const keepWithin = (boxes: readonly Bounds[], among: Rows) => selectRows(table, allOf(boxes.map(inBox)), among);
  const reached = keepWithin(reaches, rows);
  const visible = keepWithin(views, reached);
  return sceneOfSorted(points, visible, without(reached, visible));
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
    whole: parameters.flag('whole_clusters'),
  };
}
