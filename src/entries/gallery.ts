import './context.js';

export * from '../widgets/gallery/index.js';
