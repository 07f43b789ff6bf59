import type { Layer, LayerData, MapDocument, SourceData } from '../../../cartography/document.js';

export function layersOf({ groups }: MapDocument): Layer[] {
  return groups.flatMap(({ layers }) => layers);
}

/** In the builder a layer names its data in full. A context's name is taken for that of a dataset. */
export function sourceOf(data: LayerData): SourceData {
  return 'context' in data ? { dataset: data.context } : data;
}

/** The layer's own data, then its boundaries. */
export function sourcesOf({ data, join }: Layer): SourceData[] {
  return (join ? [data, join] : [data]).map(sourceOf);
}

/** Replaces each layer. One that gives `undefined` goes, and so does a group that is left empty. */
export function mapLayers(map: MapDocument, change: (layer: Layer, index: number) => Layer | undefined): MapDocument {
  let index = 0;
  const groups = map.groups.map((group) => ({
    ...group,
    layers: group.layers.flatMap((layer) => change(layer, index++) ?? []),
  }));
  return { ...map, groups: groups.filter(({ layers }) => layers.length > 0) };
}

export function mapData(map: MapDocument, change: (data: LayerData) => LayerData): MapDocument {
  return mapLayers(map, (layer) => ({
    ...layer,
    data: change(layer.data),
    ...(layer.join && { join: change(layer.join) }),
  }));
}

/** Gives the files of a map other addresses. Those for which there is none stay as they are. */
export function mapAddresses(map: MapDocument, addressFor: (src: string) => string | undefined): MapDocument {
  return mapData(map, (data) => {
    const { src } = sourceOf(data);
    return src === undefined ? data : { ...data, src: addressFor(src) ?? src };
  });
}
