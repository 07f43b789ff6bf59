import { define } from '../../ui/element.js';
import { OdsGauge } from './gauge.js';

define('ods-gauge', OdsGauge);

declare global {
  interface HTMLElementTagNameMap {
    'ods-gauge': OdsGauge;
  }
}

export { OdsGauge };
