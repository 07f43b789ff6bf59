import './context.js';

export * from '../widgets/enumerator/index.js';
