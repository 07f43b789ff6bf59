import { define } from '../../ui/element.js';
import '../template/index.js';
import { OdsSelect } from './select.js';

define('ods-select', OdsSelect);

declare global {
  interface HTMLElementTagNameMap {
    'ods-select': OdsSelect;
  }
  interface GlobalEventHandlersEventMap {
    'ods-select-change': CustomEvent<{ values: unknown[] }>;
  }
}

export { OdsSelect };
