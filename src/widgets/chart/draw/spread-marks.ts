import { svg } from 'lit';
import { drawColumns, drawable, runsOf, tracers } from './marks.js';
import { boxPath, mark, pathThrough, type Track } from './scene.js';

/** Draws a series whose points hold several figures: a band, floating columns or boxes. */
export function drawSpread(track: Track): unknown {
  const { type } = track.layer.series;
  if (type === 'columnrange') return drawColumns(track);
  return type === 'boxplot' ? drawBoxes(track) : drawBand(track);
}

function drawBand(track: Track) {
  const runs = runsOf(track);
  const { top, bottom, surface } = tracers(track);
  const long = runs.filter((run) => run.length > 1);
  const lone = runs.filter((run) => run.length === 1).flat();
  return [
    svg`<path class="area" d=${long.map(surface).join('')} />
      <path class="line thin" d=${[...long.map(top), ...long.map(bottom)].join('')} />`,
    drawColumns({ ...track, thickness: 4, layer: { ...track.layer, spans: lone } }),
  ];
}

function drawBoxes(track: Track) {
  const { along, across, xy, scene } = track;
  const half = Math.min(track.thickness, scene.em * 4) / 2;
  return drawable(track).map(({ at, point }) => {
    const levels = point!.values.map((value) => (Number.isFinite(across(value)) ? across(value) : across()));
    const [low, lower, median, upper, high] = levels as [number, number, number, number, number];
    const middle = along(at);
    const bar = (level: number, reach: number) => pathThrough([xy(middle - reach, level), xy(middle + reach, level)]);
    const whisker = (from: number, to: number) => pathThrough([xy(middle, from), xy(middle, to)]) + bar(to, half / 2);
    const box = boxPath(xy(middle - half, lower), xy(middle + half, upper));
    return [
      mark(box + whisker(lower, low) + whisker(upper, high), point!, scene, 'box'),
      mark(bar(median, half), point!, scene, 'median'),
    ];
  });
}
