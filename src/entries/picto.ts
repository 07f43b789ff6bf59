export * from '../widgets/picto/index.js';
