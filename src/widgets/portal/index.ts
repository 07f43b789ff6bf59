import { define } from '../../ui/element.js';
import '../context/index.js';
import { OdsPortal } from './portal.js';

define('ods-portal', OdsPortal);

declare global {
  interface HTMLElementTagNameMap {
    'ods-portal': OdsPortal;
  }
}

export { OdsPortal };
