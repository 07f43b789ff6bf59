// The map in Chromium: 100,000 points as dots and as clusters against plain Leaflet, and a choropleth of US counties.
import { ok } from 'node:assert/strict';
import { median, printTable, printTargets } from '../lib/report.mjs';
import { openStage } from '../lib/map-stage.mjs';

const ROUNDS = 3;
const DOTS = 'display="raw" picto="dot" show-marker="false" size="2"';
const COUNTIES = 'display="choropleth" color-by-field="rate" color-function="quantile" shape-opacity="0.9"';

export async function run() {
  const stage = await openStage();
  try {
    const runs = { dots: [], circles: [], clusters: [], markercluster: [], counties: [] };
    for (let round = 0; round < ROUNDS; round++) {
      runs.dots.push(await stage.ours('cities', DOTS, '2,25,10'));
      runs.circles.push(await stage.plain('circles'));
      runs.clusters.push(await stage.ours('cities', 'display="clusters"', '2,25,10'));
      // It takes longer than all the rest together.
      if (round === 0) runs.markercluster.push(await stage.plain('markercluster'));
      runs.counties.push(await stage.ours('counties', COUNTIES, '4,38,-97'));
    }
    ok(
      [...runs.dots, ...runs.clusters].every(({ count }) => count === 100_000),
      'Some points are missing.',
    );
    report(runs);
  } finally {
    await stage.close();
  }
}

function report(runs) {
  const of = (name, measure) => median(runs[name].map((run) => run[measure]));
  const ours = { dots: 'Dots', clusters: 'Clusters', counties: 'Choropleth of 3,231 counties' };
  const measures = ['painted', 'longestTask', 'longestWork', 'slowFrame'];
  printTable([
    ['ms', 'Painted', 'Longest task', 'Most processor time in a task', 'Frame while dragging, 95th centile'],
    ...Object.entries(ours).map(([name, label]) => [label, ...measures.map((measure) => of(name, measure))]),
    ['Leaflet, circle markers on a canvas', of('circles', 'painted'), '', '', ''],
    ['leaflet.markercluster 1.5.3', of('markercluster', 'painted'), '', '', ''],
  ]);
  const worst = (measure) => Math.max(...Object.keys(ours).map((name) => of(name, measure)));
  printTargets([
    { name: 'Dots, times sooner', value: of('circles', 'painted') / of('dots', 'painted'), atLeast: 3 },
    { name: 'Clusters, times sooner', value: of('markercluster', 'painted') / of('clusters', 'painted'), atLeast: 10 },
    { name: 'Longest task, ms', value: worst('longestTask'), atMost: 100 },
    { name: 'Most processor time in a task, ms', value: worst('longestWork'), atMost: 100 },
  ]);
}
