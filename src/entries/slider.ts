import './context.js';

export * from '../widgets/slider/index.js';
