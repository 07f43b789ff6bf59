import './context.js';

export * from '../widgets/account/index.js';
