import { define } from '../../ui/element.js';
import { OdsCatalogContext, OdsDatasetContext, type ContextChangeDetail } from './context-element.js';

define('ods-dataset-context', OdsDatasetContext);
define('ods-catalog-context', OdsCatalogContext);

declare global {
  interface HTMLElementTagNameMap {
    'ods-dataset-context': OdsDatasetContext;
    'ods-catalog-context': OdsCatalogContext;
  }
  interface GlobalEventHandlersEventMap {
    'ods-context-change': CustomEvent<ContextChangeDetail>;
  }
}

export { OdsCatalogContext, OdsDatasetContext, type ContextChangeDetail };
export type { CatalogContext } from './catalog-context.js';
export type { DatasetContext } from './dataset-context.js';
