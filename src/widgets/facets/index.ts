import { define } from '../../ui/element.js';
import { OdsFacet } from './facet.js';
import { OdsFacets } from './facets.js';

define('ods-facet', OdsFacet);
define('ods-facets', OdsFacets);

declare global {
  interface HTMLElementTagNameMap {
    'ods-facet': OdsFacet;
    'ods-facets': OdsFacets;
  }
}

export { OdsFacet, OdsFacets };
export type { FacetConfig } from './generated-facets.js';
