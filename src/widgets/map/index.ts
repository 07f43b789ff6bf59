import type { View } from '../../cartography/view.js';
import { define } from '../../ui/element.js';
import { OdsMapLayer, OdsMapLayerGroup } from './layer-elements.js';
import { OdsMap, type LayerReport } from './ods-map.js';

define('ods-map', OdsMap);
define('ods-map-layer-group', OdsMapLayerGroup);
define('ods-map-layer', OdsMapLayer);

declare global {
  interface HTMLElementTagNameMap {
    'ods-map': OdsMap;
    'ods-map-layer-group': OdsMapLayerGroup;
    'ods-map-layer': OdsMapLayer;
  }
  interface GlobalEventHandlersEventMap {
    'ods-map-move': CustomEvent<View & { location: string }>;
    'ods-map-draw': CustomEvent<{ layers: LayerReport[] }>;
  }
}

export { OdsMap, OdsMapLayer, OdsMapLayerGroup, type LayerReport };
