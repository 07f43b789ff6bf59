import './context.js';

export * from '../widgets/chart/index.js';
export type { ChartConfig } from '../widgets/chart/config/config.js';
export { decodeDataChart, encodeDataChart } from '../widgets/chart/data-chart.js';
export { chartMarkup } from '../widgets/chart/markup.js';
