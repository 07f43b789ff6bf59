// Other kinds of request on the large table. The first of each kind builds the indexes that it needs.
import { loadEngine } from '../lib/compare.mjs';
import { median, printTable } from '../lib/report.mjs';

const REPEATS = 5;

const REQUESTS = [
  ['Three facets, no filter', 'search', 'facet=kind&facet=group&facet=code&sort=score'],
  ['One letter, by relevance', 'search', 'q=b'],
  ['Date range and date facet', 'search', 'q=day>=2010/06&facet=day'],
  ['Sort by a text that is nearly unique', 'search', 'sort=name&rows=50'],
  ['Last page of a sort', 'search', 'sort=score&start=9950&rows=50'],
  ['Within 500 km, nearest first', 'search', 'geofilter.distance=20,20,500000'],
  ['Bounding box', 'boundingbox', ''],
  ['Mean by month and kind', 'analyze', 'x=day.year&x=day.month&x=kind&y.mean.func=AVG&y.mean.expr=score'],
  ['Quartiles by kind', 'analyze', 'x=kind&y.q.func=QUANTILES&y.q.expr=score'],
  ['200,000 points as CSV', 'download', 'fields=place,kind,score&rows=200000'],
  ['Everything as CSV', 'download', ''],
];

export async function run(bench) {
  const ours = await loadEngine(bench, 'ours', bench.rows);
  const lines = [];
  for (const [title, operation, query] of REQUESTS) {
    const times = [];
    while (times.length <= REPEATS) times.push((await ours.call('read', operation, query)).milliseconds);
    lines.push([title, times[0], median(times.slice(1))]);
  }
  ours.stop();
  printTable([['Request', 'First, ms', 'Later, ms'], ...lines]);
}
