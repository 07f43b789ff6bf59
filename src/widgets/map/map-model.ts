import { withArea, type Area } from '../../cartography/area.js';
import type { Group, Layer, MapDocument, MapSettings } from '../../cartography/document.js';
import { MAP_SETTINGS, withDefaults } from '../../cartography/settings.js';
import type { DatasetContext } from '../context/dataset-context.js';
import { MapLayer, type ContextHost } from './map-layer.js';

export interface MapGroup {
  readonly group: Group;
  readonly layers: readonly [MapLayer, ...MapLayer[]];
}

/** Ever looser ways to tell that a layer of a new document is one of the old. */
const IDENTITIES: readonly ((layer: Layer) => unknown)[] = [
  (layer) => layer,
  ({ data }) => data,
  ({ data }) => ({ ...data, parameters: undefined }),
];

/** A map's document, with the contexts of its layers and the reader's choice of groups. */
export class MapModel {
  settings: MapSettings = withDefaults(MAP_SETTINGS, {});
  title: string | undefined;
  groups: readonly MapGroup[] = [];
  layers: readonly MapLayer[] = [];

  get layersOn(): MapLayer[] {
    return this.layers.filter(({ isOn }) => isOn);
  }

  /** The contexts that a drawn area filters. */
  get placeContexts(): DatasetContext[] {
    return [...new Set(this.layersOn.flatMap(({ places }) => places ?? []))];
  }

  adopt(document: MapDocument, host: ContextHost): void {
    this.settings = withDefaults(MAP_SETTINGS, document);
    this.title = document.title;
    this.layers = carryOver(
      this.layers,
      document.groups.flatMap(({ layers }) => layers),
    );
    const remaining = [...this.layers];
    this.groups = document.groups.flatMap((group) => {
      const [first, ...others] = remaining.splice(0, group.layers.length);
      return first ? [{ group, layers: [first, ...others] as const }] : [];
    });
    for (const layer of this.layers) layer.resolve(host);

    let newlyOn: MapGroup | undefined;
    for (const entry of this.groups) {
      const [first] = entry.layers;
      const isStatedOn = entry.group.displayed ?? true;
      const isRestated = first.isStatedOn !== isStatedOn;
      if (isRestated && isStatedOn && first.isStatedOn !== undefined) newlyOn ??= entry;
      switchGroup(entry, isRestated ? isStatedOn : first.isOn);
      for (const layer of entry.layers) layer.isStatedOn = isStatedOn;
    }
    const leader = newlyOn ?? this.groups.find(({ layers }) => layers[0].isOn);
    if (leader) this.show(leader, true);
  }

  show(chosen: MapGroup, isOn: boolean): void {
    if (isOn && this.settings.displayControlSingleLayer) for (const group of this.groups) switchGroup(group, false);
    switchGroup(chosen, isOn);
  }

  /** An area reaches the visible layers. The one that it replaces is taken off the hidden ones too. */
  setArea(area: Area | undefined): void {
    const shown = this.placeContexts;
    const filtersOf = ({ query }: DatasetContext) =>
      [query.get('geofilter.polygon'), query.get('geofilter.distance')].join();
    const before = shown.map(filtersOf);
    for (const { places } of this.layers) {
      if (places && !shown.includes(places) && before.includes(filtersOf(places))) {
        places.query = withArea(places.query, undefined);
      }
    }
    for (const context of shown) context.query = withArea(context.query, area);
  }
}

function switchGroup({ layers }: MapGroup, isOn: boolean): void {
  for (const layer of layers) layer.isOn = isOn;
}

function carryOver(old: readonly MapLayer[], layers: readonly Layer[]): MapLayer[] {
  const free = new Set(old);
  const found: (MapLayer | undefined)[] = [];
  for (const identity of IDENTITIES) {
    layers.forEach((layer, index) => {
      if (found[index]) return;
      const wanted = JSON.stringify(identity(layer));
      const match = [...free].find((other) => JSON.stringify(identity(other.layer)) === wanted);
      if (match) free.delete((found[index] = Object.assign(match, { layer })));
    });
  }
  return layers.map((layer, index) => found[index] ?? new MapLayer(layer));
}
