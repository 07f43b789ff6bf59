import './context.js';

export * from '../widgets/portal/index.js';
