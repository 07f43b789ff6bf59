import { define } from '../../ui/element.js';
import '../context/index.js';
import { OdsDateRangeSlider } from './date-range-slider.js';

define('ods-date-range-slider', OdsDateRangeSlider);

declare global {
  interface HTMLElementTagNameMap {
    'ods-date-range-slider': OdsDateRangeSlider;
  }
}

export { OdsDateRangeSlider };
