import { MAP_VERSION, type Group, type Layer, type MapDocument } from '../../../cartography/document.js';
import { mapLayers } from '../formats/layer-data.js';

// Every edit gives a new document. A layer's index counts through all the groups, as in `ods-map`'s `layers`.

export const BLANK_MAP: MapDocument = { version: MAP_VERSION, displayControl: true, searchBox: true, groups: [] };

/** Applies changes, of which `undefined` and an empty text remove a setting. */
export function patched<Settings extends object>(settings: Settings, changes: Partial<Settings>): Settings {
  const entries = Object.entries({ ...settings, ...changes });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined && value !== '')) as Settings;
}

/** Adds a layer as a group of its own: over the others, or beneath them lest it hide them. */
export function addLayer(map: MapDocument, layer: Layer, isBeneath = false): MapDocument {
  const group = { layers: [layer] };
  const groups = isBeneath ? [group, ...map.groups] : [...map.groups, group];
  return showGroup({ ...map, groups }, groups.indexOf(group), true);
}

export function changeLayer(map: MapDocument, index: number, changes: Partial<Layer>): MapDocument {
  return mapLayers(map, (layer, at) => (at === index ? patched(layer, changes) : layer));
}

export function replaceLayer(map: MapDocument, index: number, replacement: Layer): MapDocument {
  return mapLayers(map, (layer, at) => (at === index ? replacement : layer));
}

export function removeLayer(map: MapDocument, index: number): MapDocument {
  const without = mapLayers(map, (layer, at) => (at === index ? undefined : layer));
  // A group's own name would hide that of the one layer left in it.
  const shrunk = without.groups.length === map.groups.length ? [groupIndexOf(map, index)] : [];
  return splitGroups(
    without,
    shrunk.filter((at) => without.groups[at]?.layers.length === 1),
  );
}

export function groupIndexOf({ groups }: MapDocument, layerIndex: number): number {
  let end = 0;
  return groups.findIndex(({ layers }) => layerIndex < (end += layers.length));
}

export function firstLayerIndexOf({ groups }: MapDocument, groupIndex: number): number {
  return groups.slice(0, groupIndex).reduce((count, { layers }) => count + layers.length, 0);
}

export function changeGroup(map: MapDocument, index: number, changes: Partial<Group>): MapDocument {
  return { ...map, groups: map.groups.map((group, at) => (at === index ? patched(group, changes) : group)) };
}

export const isDisplayed = (group: Group): boolean => group.displayed !== false;

/** In a monolayer map, showing one group hides the others. */
export function showGroup(map: MapDocument, index: number, isShown: boolean): MapDocument {
  const hidesOthers = isShown && map.displayControlSingleLayer;
  const groups = map.groups.map((group, at) => {
    if (at === index) return patched(group, { displayed: isShown ? undefined : false });
    return hidesOthers ? { ...group, displayed: false } : group;
  });
  return { ...map, groups };
}

/** A monolayer map shows one group, and needs the control with which viewers choose another. */
export function setMonolayer(map: MapDocument, isMonolayer: boolean): MapDocument {
  if (!isMonolayer) return patched(map, { displayControlSingleLayer: undefined });
  const single = { ...map, displayControl: true, displayControlSingleLayer: true };
  return showGroup(single, Math.max(map.groups.findIndex(isDisplayed), 0), true);
}

export function moved<Item>(items: readonly Item[], from: number, to: number): Item[] {
  const others = items.filter((_, index) => index !== from);
  const at = Math.max(to, 0);
  return [...others.slice(0, at), ...items.slice(from, from + 1), ...others.slice(at)];
}

export function moveGroup(map: MapDocument, from: number, to: number): MapDocument {
  return { ...map, groups: moved(map.groups, from, to) };
}

export function moveWithinGroup(map: MapDocument, index: number, from: number, to: number): MapDocument {
  return changeGroup(map, index, { layers: moved(map.groups[index]?.layers ?? [], from, to) });
}

/** Merges groups into one, which stands where the first of them did. */
export function groupTogether(map: MapDocument, indexes: readonly number[], title: string): MapDocument {
  const members = map.groups.filter((_, index) => indexes.includes(index));
  if (members.length < 2) return map;
  const merged = patched<Group>(
    { title, ...members.find(({ layers }) => layers.length > 1), layers: members.flatMap(({ layers }) => layers) },
    { displayed: members.some(isDisplayed) ? undefined : false },
  );
  const first = Math.min(...indexes);
  const groups = map.groups.flatMap((group, index) =>
    index === first ? merged : indexes.includes(index) ? [] : group,
  );
  return { ...map, groups };
}

export function splitGroups(map: MapDocument, indexes: readonly number[]): MapDocument {
  if (indexes.length === 0) return map;
  const apart = ({ layers, displayed }: Group) =>
    layers.map((layer) => patched<Group>({ layers: [layer] }, { displayed }));
  const split = {
    ...map,
    groups: map.groups.flatMap((group, index) => (indexes.includes(index) ? apart(group) : group)),
  };
  return map.displayControlSingleLayer ? setMonolayer(split, true) : split;
}
