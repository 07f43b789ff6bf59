import { define } from '../../ui/element.js';
import '../context/index.js';
import type { RangeChangeDetail } from '../timerange/timerange.js';
import { OdsDateRangeSlider } from './date-range-slider.js';

define('ods-date-range-slider', OdsDateRangeSlider);

declare global {
  interface HTMLElementTagNameMap {
    'ods-date-range-slider': OdsDateRangeSlider;
  }
  interface GlobalEventHandlersEventMap {
    'ods-range-change': CustomEvent<RangeChangeDetail>;
  }
}

export { OdsDateRangeSlider };
