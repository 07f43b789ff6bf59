import './context.js';

export * from '../widgets/map/index.js';
export { registerBasemap, type Basemap } from '../widgets/map/basemaps.js';
export type { MapDocument } from '../cartography/document.js';
export type { View as MapView } from '../cartography/view.js';
