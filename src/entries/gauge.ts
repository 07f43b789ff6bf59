export * from '../widgets/gauge/index.js';
