export * from '../widgets/spinner/index.js';
