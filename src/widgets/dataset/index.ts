import { define } from '../../ui/element.js';
import '../context/index.js';
import '../facets/index.js';
import { OdsDataset } from './dataset.js';
import { OdsDatasetSchema } from './schema.js';

define('ods-dataset-schema', OdsDatasetSchema);
define('ods-dataset', OdsDataset);

declare global {
  interface HTMLElementTagNameMap {
    'ods-dataset': OdsDataset;
    'ods-dataset-schema': OdsDatasetSchema;
  }
  interface GlobalEventHandlersEventMap {
    'ods-tab-change': CustomEvent<{ tab: string }>;
  }
}

export { OdsDataset, OdsDatasetSchema };
