import './context.js';

export * from '../widgets/table/index.js';
