import { define } from '../../ui/element.js';
import '../context/index.js';
import { OdsFollow } from './follow.js';
import { OdsReuses } from './reuses.js';

define('ods-follow', OdsFollow);
define('ods-reuses', OdsReuses);

declare global {
  interface HTMLElementTagNameMap {
    'ods-follow': OdsFollow;
    'ods-reuses': OdsReuses;
  }
  interface GlobalEventHandlersEventMap {
    'ods-follow-change': CustomEvent<{ following: boolean }>;
  }
}

export { OdsFollow, OdsReuses };
