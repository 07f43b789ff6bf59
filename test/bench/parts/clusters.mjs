// The first clusters of the whole world against building a supercluster index, and then the views of a reader zooming in.
import { equal } from 'node:assert/strict';
import { loadEngine, timeInteractions } from '../lib/compare.mjs';
import { median, printTable, printTargets } from '../lib/report.mjs';
import { TOWNS, interactions } from '../lib/table.mjs';

const WORLD_ZOOM = 2;
const ZOOMS = [2, 3, 4, 6, 8, 10, 12];
const RADIUS = 50;
const SCREEN = { width: 1280, height: 800 };
const VISITS = 12;

export async function run(bench) {
  const ours = await loadEngine(bench, 'ours', bench.rows);
  const first = await ours.call('cluster', `clusterprecision=${WORLD_ZOOM}&clusterdistance=${RADIUS}`);

  const peer = await bench.startEngine('supercluster');
  await peer.call('load', bench.csvFile());
  const indexing = await peer.call('clusterWorld', WORLD_ZOOM, RADIUS);
  peer.stop();
  equal(first.value, indexing.value, 'The clusters do not hold the same number of points.');

  await timeInteractions([ours], 40, false);
  const times = {
    interactions: [],
    outlined: ZOOMS.map(() => []),
    plain: ZOOMS.map(() => []),
    refined: ZOOMS.map(() => []),
  };
  const questions = interactions(VISITS, false);
  for (const [visit, town] of TOWNS.slice(0, VISITS).entries()) {
    for (const [index, zoom] of ZOOMS.entries()) {
      const view = `clusterprecision=${zoom}&clusterdistance=${RADIUS}&geofilter.bbox=${boxAround(town, zoom)}`;
      times.outlined[index].push((await ours.call('cluster', view)).milliseconds);
      times.plain[index].push((await ours.call('cluster', `${view}&return_polygons=false`)).milliseconds);
      times.refined[index].push(
        (await ours.call('cluster', `${view}&refine.kind=${questions[visit].kind}`)).milliseconds,
      );
      times.interactions.push((await ours.call('interact', questions[visit])).milliseconds);
    }
  }
  const memory = (await ours.call('megabytesKept')).value;
  ours.stop();

  const interaction = median(times.interactions);
  printTable([
    ['First clusters of the world', 'ms'],
    ['ours', first.milliseconds],
    ['supercluster', indexing.milliseconds],
  ]);
  printTable([
    ['Later views, ms, at zoom', ...ZOOMS],
    ['With outlines', ...times.outlined.map(median)],
    ['Without', ...times.plain.map(median)],
    ['With outlines, after a refine', ...times.refined.map(median)],
  ]);
  printTargets([
    { name: 'Times sooner than supercluster', value: indexing.milliseconds / first.milliseconds, atLeast: 10 },
    { name: 'Median view, in interactions', value: median(times.outlined.flat()) / interaction, atMost: 3 },
    { name: 'Slowest zoom, in interactions', value: Math.max(...times.outlined.map(median)) / interaction, atMost: 3 },
    {
      name: 'Slowest zoom after a refine, in interactions',
      value: Math.max(...times.refined.map(median)) / interaction,
      atMost: 3,
    },
    { name: 'Memory kept after searching and mapping, MB', value: memory, atMost: 150 },
  ]);
}

/** What a screen centred on a place shows, as `south,west,north,east`. */
function boxAround({ lat, lon }, zoom) {
  const radiansPerPixel = (2 * Math.PI) / (256 * 2 ** zoom);
  const y = Math.asinh(Math.tan((lat * Math.PI) / 180));
  const latitudeAt = (pixels) => (Math.atan(Math.sinh(y + pixels * radiansPerPixel)) * 180) / Math.PI;
  const halfWidth = ((SCREEN.width / 2) * radiansPerPixel * 180) / Math.PI;
  return [latitudeAt(-SCREEN.height / 2), lon - halfWidth, latitudeAt(SCREEN.height / 2), lon + halfWidth].join();
}
