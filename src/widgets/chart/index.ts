import { define } from '../../ui/element.js';
import '../context/index.js';
import { OdsChartQuery, OdsChartSerie } from './chart-parts.js';
import { OdsChart } from './chart.js';

define('ods-chart', OdsChart);
define('ods-chart-query', OdsChartQuery);
define('ods-chart-serie', OdsChartSerie);

declare global {
  interface HTMLElementTagNameMap {
    'ods-chart': OdsChart;
    'ods-chart-query': OdsChartQuery;
    'ods-chart-serie': OdsChartSerie;
  }
}

export { OdsChart, OdsChartQuery, OdsChartSerie };
