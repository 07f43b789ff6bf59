import { ReactiveElement } from 'lit';

/** Draws nothing: the map around it reads its attributes. */
class MapPart extends ReactiveElement {
  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}

/**
 * One dataset on a map. Its body is the template of its popup.
 * @tag ods-map-layer
 * @attr context - The dataset context. The nearest by default.
 * @attr display - `auto`, `raw`, `clusters`, `choropleth`, `categories`, `heatmap` or `aggregation`.
 * @attr function - `COUNT`, `AVG`, `SUM`, `MIN`, `MAX` or `STDDEV`.
 * @attr expression - The field that `function` works on.
 * @attr geo-field - The geometry to draw. The shape, or else the point, by default.
 * @attr join-context - A context that lends its shapes to a table without any.
 * @attr local-key - The table's field for that join.
 * @attr remote-key - The shapes' field for that join.
 * @attr hover-field - Names a feature under the pointer, and for screen readers.
 * @attr max-features - The most features to draw one by one.
 * @attr show-zoom-min - The furthest zoom at which it shows.
 * @attr show-zoom-max - The closest zoom at which it shows.
 * @attr show-if - An expression that switches the layer's group.
 * @attr exclude-from-refit - Leaves it out when the map frames its data.
 * @attr picto - The name of an icon for points.
 * @attr show-marker - Whether the icon sits in a pin.
 * @attr size - The size of points, from 1 to 10.
 * @attr radius - The reach of a heatmap's points, from 1 to 10.
 * @attr size-min - The size of the smallest bubble, from 1 to 10.
 * @attr size-max - The size of the largest bubble, from 1 to 10.
 * @attr size-function - `linear` or `log`, for bubbles and heat.
 * @attr opacity - Stands in for the next two.
 * @attr point-opacity - From 0 to 1.
 * @attr shape-opacity - From 0 to 1.
 * @attr line-width - In pixels.
 * @attr border-color - The colour of borders.
 * @attr border-size - In pixels.
 * @attr border-opacity - From 0 to 1.
 * @attr border-pattern - `solid`, `long-dashes`, `medium-dashes`, `short-dashes`, `dots`, `short-dot`, `short-dot-dot` or `medium-short`.
 * @attr color - One colour for everything.
 * @attr color-scale - A ColorBrewer name, or colours between semicolons, for classes worked out from the data.
 * @attr color-function - How those classes are cut: `linear`, `log`, `quantile` or `natural`.
 * @attr color-tiers - How many of them there are.
 * @attr color-space - How their colours blend: `lab`, `rgb`, `hsl` or `lch`.
 * @attr color-ranges - Colours and the bounds between them, as in `gold;5;red`.
 * @attr color-numeric-ranges - Colours by inclusive upper bound, as in `{'10': 'gold'}`.
 * @attr color-numeric-range-min - The lower bound of the first of those.
 * @attr color-out-of-bounds - The colour of values outside them.
 * @attr color-categories - Colours by value, as in `{'park': 'green'}`.
 * @attr color-categories-other - The colour of the other values.
 * @attr color-gradient - A heatmap's colours by fraction, as in `{'0.2': 'navy', '1': 'red'}`.
 * @attr color-by-field - The field that decides the colour, or that holds it.
 * @attr color-undefined - The colour of missing values.
 * @attr title - Its name in the layer list and the caption.
 * @attr description - A line under the name.
 * @attr caption - Shows its caption.
 * @attr caption-title - The caption's own title.
 * @attr caption-picto-icon - An icon for the caption.
 * @attr caption-picto-color - That icon's colour.
 * @attr tooltip-disabled - Opens no popup.
 * @attr tooltip-sort - The order of the records at one spot.
 * @attr refine-on-click-context - The contexts that a click filters, in place of opening a popup.
 * @attr refine-on-click-NAME-map-field - The layer's field to filter by. Its geometry by default.
 * @attr refine-on-click-NAME-context-field - The field of that context to match.
 * @attr refine-on-click-NAME-replace-refine - Replaces the last choice rather than adding to it.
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
