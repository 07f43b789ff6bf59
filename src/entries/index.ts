export * from './analyze.js';
export * from './catalog.js';
export * from './chart.js';
import './template.js';

export * from './context.js';
export * from './dataset.js';
export * from './facets.js';
export * from './map.js';
export * from './pagination.js';
export * from './portal.js';
export * from './report.js';
export * from './search.js';
export * from './table.js';
export * from './timerange.js';
export * from './analyze.js';
export * from './enumerator.js';
export * from './calendar.js';
export * from './gallery.js';
