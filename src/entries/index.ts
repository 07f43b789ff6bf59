export * from './context.js';
export * from './table.js';
export * from './report.js';
export * from './pagination.js';
