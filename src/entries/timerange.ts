import './context.js';

export * from '../widgets/timerange/index.js';
