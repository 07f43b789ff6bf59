import './context.js';

export * from '../widgets/calendar/index.js';
