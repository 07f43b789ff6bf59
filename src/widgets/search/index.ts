import { define } from '../../ui/element.js';
import { OdsClearAllFilters } from './clear-all-filters.js';
import { OdsFilterSummary } from './filter-summary.js';
import { OdsSearchbox } from './searchbox.js';
import { OdsTextSearch } from './text-search.js';

define('ods-text-search', OdsTextSearch);
define('ods-searchbox', OdsSearchbox);
define('ods-clear-all-filters', OdsClearAllFilters);
define('ods-filter-summary', OdsFilterSummary);

declare global {
  interface HTMLElementTagNameMap {
    'ods-text-search': OdsTextSearch;
    'ods-searchbox': OdsSearchbox;
    'ods-clear-all-filters': OdsClearAllFilters;
    'ods-filter-summary': OdsFilterSummary;
  }
}

export { OdsClearAllFilters, OdsFilterSummary, OdsSearchbox, OdsTextSearch };
