import './context.js';

export * from '../widgets/search/index.js';
