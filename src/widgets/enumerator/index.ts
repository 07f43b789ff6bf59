import { define } from '../../ui/element.js';
import '../pagination/index.js';
import '../template/index.js';
import { OdsResultEnumerator } from './result-enumerator.js';

define('ods-result-enumerator', OdsResultEnumerator);

declare global {
  interface HTMLElementTagNameMap {
    'ods-result-enumerator': OdsResultEnumerator;
  }
}

export { OdsResultEnumerator };
