import { isRadial, showsShares, showsSpread, type ChartType } from '../config/config.js';
import type { Series } from '../data/model.js';
import { drawCartesian } from './cartesian.js';
import { drawPie } from './pie.js';
import type { Painter } from './scene.js';

export type Painters = (type: ChartType) => Painter;

/** Fetches the code for those of the types that few charts use. */
export async function loadPainters(types: readonly (string | undefined)[]): Promise<Painters> {
  const [treemap, funnel, radial, spread] = await Promise.all([
    types.includes('treemap') ? import('./treemap.js') : undefined,
    types.includes('funnel') ? import('./funnel.js') : undefined,
    types.some(isRadial) ? import('./radial.js') : undefined,
    types.some(showsSpread) ? import('./spread-marks.js') : undefined,
  ]);
  const withAxes: Painter = (scene) => drawCartesian(scene, spread?.drawSpread);
  return (type) => {
    if (type === 'pie') return drawPie;
    if (type === 'treemap') return treemap!.drawTreemap;
    if (type === 'funnel') return funnel!.drawFunnel;
    return isRadial(type) ? radial!.drawRadial : withAxes;
  };
}

/** Series that can share axes are drawn together. Each pie, treemap or funnel stands alone. */
export function panelsOf(series: readonly Series[]): Series[][] {
  const keyOf = ({ type, id }: Series) => (showsShares(type) ? id : String(isRadial(type)));
  return [...new Set(series.map(keyOf))].map((key) => series.filter((other) => keyOf(other) === key));
}
