import './context.js';

export * from '../widgets/builder/index.js';
