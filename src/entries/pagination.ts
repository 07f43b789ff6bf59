import './context.js';

export * from '../widgets/pagination/index.js';
