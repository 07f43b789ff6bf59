import { define } from '../../ui/element.js';
import { OdsSimpleTab, OdsSimpleTabs } from './tabs.js';

define('ods-simple-tab', OdsSimpleTab);
define('ods-simple-tabs', OdsSimpleTabs);

declare global {
  interface HTMLElementTagNameMap {
    'ods-simple-tab': OdsSimpleTab;
    'ods-simple-tabs': OdsSimpleTabs;
  }
}

export { OdsSimpleTab, OdsSimpleTabs };
