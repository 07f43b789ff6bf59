import './context.js';

export * from '../widgets/report/index.js';
