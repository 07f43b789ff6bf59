import './context.js';

export * from '../widgets/select/index.js';
