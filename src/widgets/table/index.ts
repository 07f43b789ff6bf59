import { define } from '../../ui/element.js';
import '../context/index.js';
import { OdsTable } from './table.js';

define('ods-table', OdsTable);

declare global {
  interface HTMLElementTagNameMap {
    'ods-table': OdsTable;
  }
}

export { OdsTable };
