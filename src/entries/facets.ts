import './context.js';

export * from '../widgets/facets/index.js';
