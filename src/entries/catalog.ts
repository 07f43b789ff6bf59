import './context.js';

export * from '../widgets/catalog/index.js';
