import { define } from '../../ui/element.js';
import { OdsTimerange, type RangeChangeDetail } from './timerange.js';

define('ods-timerange', OdsTimerange);

declare global {
  interface HTMLElementTagNameMap {
    'ods-timerange': OdsTimerange;
  }
  interface GlobalEventHandlersEventMap {
    'ods-range-change': CustomEvent<RangeChangeDetail>;
  }
}

export { OdsTimerange, type RangeChangeDetail };
