import { define } from '../../ui/element.js';
import '../context/index.js';
import { OdsAccount } from './account.js';

define('ods-account', OdsAccount);

declare global {
  interface HTMLElementTagNameMap {
    'ods-account': OdsAccount;
  }
  interface GlobalEventHandlersEventMap {
    'ods-session-change': CustomEvent<{ username?: string }>;
  }
}

export { OdsAccount };
