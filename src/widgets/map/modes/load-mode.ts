import type { Layer } from '../../../cartography/document.js';
import type { Mode } from './mode.js';

export async function loadMode({ display = 'auto', function: func, join }: Layer): Promise<Mode> {
  if (join) return (await import('./joined.js')).draw;
  if (display === 'aggregation' || (display === 'choropleth' && func)) return (await import('./aggregated.js')).draw;
  if (display === 'auto' || display === 'polygon') return (await import('./auto.js')).draw;
  if (display === 'clusters') return (await import('./clusters.js')).draw;
  if (display === 'heatmap') return (await import('./heatmap.js')).draw;
  return (await import('./features.js')).draw;
}
