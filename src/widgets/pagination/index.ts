import { define } from '../../ui/element.js';
import '../context/index.js';
import { OdsPaginationBlock } from './pagination-block.js';

define('ods-pagination-block', OdsPaginationBlock);

declare global {
  interface HTMLElementTagNameMap {
    'ods-pagination-block': OdsPaginationBlock;
  }
}

export { OdsPaginationBlock };
