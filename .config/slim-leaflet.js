import { dirname, join } from 'node:path';

/** What the map and its two plugins take from Leaflet, by source file. A name that is missing fails the build. */
const PARTS = {
  'core/index': 'Util',
  'dom/index': 'DomEvent, DomUtil',
  'geometry/Point': 'Point',
  'geo/index': 'LatLng, LatLngBounds, latLngBounds',
  'map/index': 'Map',
  'layer/Layer': 'Layer',
  'layer/LayerGroup': 'LayerGroup, layerGroup',
  'layer/FeatureGroup': 'FeatureGroup',
  'layer/SVGOverlay': 'svgOverlay',
  'layer/Popup': 'popup',
  'layer/marker/Icon': 'Icon',
  'layer/marker/DivIcon': 'DivIcon',
  'layer/marker/Marker': 'Marker',
  'layer/tile/GridLayer': 'GridLayer',
  'layer/tile/TileLayer': 'TileLayer',
  'layer/vector/Path': 'Path',
  'layer/vector/CircleMarker': 'circleMarker',
  'layer/vector/Circle': 'circle',
  'layer/vector/Polyline': 'Polyline, polyline',
  'layer/vector/Polygon': 'Polygon, polygon',
  '../package.json': 'version',
};

/** Leaflet's own bundle cannot be tree-shaken, so the builds put together one without GeoJSON, tooltips or controls. */
export function slimLeaflet() {
  return {
    name: 'slim-leaflet',
    apply: 'build',
    enforce: 'pre',
    load(id) {
      if (!id.endsWith('leaflet-src.esm.js')) return undefined;
      const pathOf = (file) => JSON.stringify(join(dirname(id), '../src', file));
      const parts = Object.entries(PARTS).map(([file, names]) => `export { ${names} } from ${pathOf(file)};`);
      return `${parts.join('\n')}
        import { Map } from ${pathOf('map/Map')};
        import { SVG } from ${pathOf('layer/vector/SVG')};
        import { scale as makeScale } from ${pathOf('control/Control.Scale')};
        export const control = { scale: makeScale };
        // Leaflet's own choice of renderer would bring its canvas renderer along.
        Map.include({
          getRenderer() {
            this._renderer ??= new SVG();
            if (!this.hasLayer(this._renderer)) this.addLayer(this._renderer);
            return this._renderer;
          },
        });`;
    },
  };
}
