export * from '../widgets/tabs/index.js';
