import { ReactiveElement } from 'lit';

/** Draws nothing: the map around it reads its attributes. */
class MapPart extends ReactiveElement {
  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}

/**
 * One dataset on a map. docs/map.md lists its attributes.
 * @tag ods-map-layer
 * @attr context - The dataset context. The nearest by default.
 * @attr display - `auto`, `raw`, `clusters`, `choropleth`, `categories`, `heatmap` or `aggregation`.
 */
export class OdsMapLayer extends MapPart {}

/**
 * Layers that are switched on and off together.
 * @tag ods-map-layer-group
 * @attr title - Its name in the layer list. That of its first layer by default.
 * @attr description - A line under the name.
 * @attr picto-icon - An icon beside the name.
 * @attr picto-color - That icon's colour.
 * @attr displayed - `false` starts it switched off.
 */
export class OdsMapLayerGroup extends MapPart {}
