import './context.js';

export * from '../widgets/dataset/index.js';
