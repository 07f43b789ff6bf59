export * from './context.js';
export * from './table.js';
export * from './report.js';
export * from './pagination.js';
export * from './facets.js';
export * from './search.js';
export * from './timerange.js';
export * from './chart.js';
