import './context.js';

export * from '../widgets/community/index.js';
