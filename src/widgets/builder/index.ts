import { define } from '../../ui/element.js';
import '../context/index.js';
import '../map/index.js';
import { OdsMapBuilder, type MapChangeDetail } from './map-builder.js';

define('ods-map-builder', OdsMapBuilder);

declare global {
  interface HTMLElementTagNameMap {
    'ods-map-builder': OdsMapBuilder;
  }
  interface GlobalEventHandlersEventMap {
    'ods-change': CustomEvent<MapChangeDetail>;
    'ods-save': CustomEvent<MapChangeDetail>;
  }
}

export { OdsMapBuilder, type MapChangeDetail };
export type { MapStorage, StoredMap } from './storage/storage.js';
