import { define } from '../../ui/element.js';
import { OdsLegend } from './legend.js';

define('ods-legend', OdsLegend);

declare global {
  interface HTMLElementTagNameMap {
    'ods-legend': OdsLegend;
  }
}

export { OdsLegend };
