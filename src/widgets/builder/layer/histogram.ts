import { html, svg, type TemplateResult } from 'lit';
import { fractionOf } from '../../../cartography/aggregate.js';
import { MISSING_COLOR } from '../../../cartography/palettes.js';
import { withOpacity } from '../../map/paint/colors.js';
import { tierOf, type Tiers } from '../model/tiers.js';

const BINS = 40;
const WIDTH = 240;
const HEIGHT = 48;

/** How the values within a range are spread, each bar in its tier's colour, with a line at each break. */
export function renderHistogram(tiers: Tiers, values: readonly number[], label: string): TemplateResult {
  const range = { min: tiers.min, max: tiers.bounds.at(-1)! };
  const within = values.filter((value) => tierOf(tiers, value) >= 0).sort((a, b) => a - b);
  // On an even axis, a long tail would squeeze nearly everything into the first bar.
  const isSkewed = fractionOf(within[Math.floor(within.length * 0.75)] ?? range.max, range, 'linear') < 0.05;
  const scale = tiers.method === 'log' || isSkewed ? 'log' : 'linear';
  const placeOf = (value: number) => fractionOf(value, range, scale);

  const bins = Array.from({ length: BINS }, (): number[] => []);
  for (const value of within) bins[Math.min(Math.floor(placeOf(value) * BINS), BINS - 1)]!.push(value);
  const tallest = Math.max(...bins.map(({ length }) => length));

  const renderBar = (bin: number[], index: number) => {
    const height = bin.length && Math.max((bin.length / tallest) * (HEIGHT - 2), 1.5);
    const color = tiers.colors[tierOf(tiers, bin[bin.length >> 1] ?? NaN)] ?? MISSING_COLOR;
    const width = WIDTH / BINS;
    return svg`<rect x=${index * width + 0.5} y=${HEIGHT - height} width=${width - 1} height=${height}
      fill=${withOpacity(color)} />`;
  };
  const breaks = tiers.bounds.slice(0, -1).map((bound) => `M${placeOf(bound) * WIDTH} 0V${HEIGHT}`);
  return html`<svg class="histogram" viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label=${label}>
    ${bins.map(renderBar)}
    <path d=${breaks.join('')} />
  </svg>`;
}
