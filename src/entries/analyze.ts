import './context.js';

export * from '../widgets/analyze/index.js';
