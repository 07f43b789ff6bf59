import { define } from '../../ui/element.js';
import { OdsPicto } from './picto.js';

define('ods-picto', OdsPicto);

declare global {
  interface HTMLElementTagNameMap {
    'ods-picto': OdsPicto;
  }
}

export { OdsPicto };
