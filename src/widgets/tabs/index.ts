import { define } from '../../ui/element.js';
import { OdsSimpleTab, OdsSimpleTabs } from './tabs.js';

define('ods-simple-tab', OdsSimpleTab);
define('ods-simple-tabs', OdsSimpleTabs);

declare global {
  interface HTMLElementTagNameMap {
    'ods-simple-tab': OdsSimpleTab;
    'ods-simple-tabs': OdsSimpleTabs;
  }
  interface GlobalEventHandlersEventMap {
    'ods-tab-change': CustomEvent<{ tab: string }>;
  }
}

export { OdsSimpleTab, OdsSimpleTabs };
