import { define } from '../../ui/element.js';
import { OdsSpinner } from './spinner.js';

define('ods-spinner', OdsSpinner);

declare global {
  interface HTMLElementTagNameMap {
    'ods-spinner': OdsSpinner;
  }
}

export { OdsSpinner };
