import { define } from '../../ui/element.js';
import '../chart/index.js';
import { OdsAnalyze, type ChartChangeDetail } from './analyze.js';

define('ods-analyze', OdsAnalyze);

declare global {
  interface HTMLElementTagNameMap {
    'ods-analyze': OdsAnalyze;
  }
  interface GlobalEventHandlersEventMap {
    'ods-chart-change': CustomEvent<ChartChangeDetail>;
  }
}

export { OdsAnalyze, type ChartChangeDetail };
