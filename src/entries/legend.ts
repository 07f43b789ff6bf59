export * from '../widgets/legend/index.js';
