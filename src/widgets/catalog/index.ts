import { define } from '../../ui/element.js';
import '../context/index.js';
import '../facets/index.js';
import '../pagination/index.js';
import { OdsCatalogCard } from './catalog-card.js';
import { OdsCatalog } from './catalog.js';

define('ods-catalog-card', OdsCatalogCard);
define('ods-catalog', OdsCatalog);

declare global {
  interface HTMLElementTagNameMap {
    'ods-catalog': OdsCatalog;
    'ods-catalog-card': OdsCatalogCard;
  }
}

export { OdsCatalog, OdsCatalogCard };
