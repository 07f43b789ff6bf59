import { attributeOf } from '../../../cartography/attributes.js';
import type { Group, Layer, LayerData, MapDocument } from '../../../cartography/document.js';
import { GROUP_SETTINGS, LAYER_SETTINGS, MAP_SETTINGS } from '../../../cartography/settings.js';
import type { ColorTable, SettingsTable, Stated } from '../../../cartography/settings.js';
import { separateBraces } from '../../share/braces.js';
import { contextName } from '../../share/codes.js';
import { writeLiteral, tag, type Attributes } from '../../share/markup.js';
import { fileNameOf } from '../storage/file-shelf.js';
import { sourceOf } from './layer-data.js';

interface CodeOptions {
  /** The address of `open-data-widgets.js`. */
  readonly script: string;
  /** Makes a popup's markup safe to paste in a page, since the map may have come from anyone. */
  readonly clean: (template: string) => string;
}

/** Widget code for a map: the script, one context for each dataset that a layer reads, and `ods-map`. */
export function writeCode(map: MapDocument, { script, clean }: CodeOptions): string {
  const contexts = new Map<string, Attributes>();

  const declare = (data: LayerData): string => {
    const { domain, portal, src, dataset, parameters } = sourceOf(data);
    const stem = contextName((dataset ?? fileNameOf(src ?? '').replace(/\.\w+$/, '')).slice(0, 40));
    let name = stem;
    for (let count = 0; contexts.has(name); count++) name = `${stem}${count}`;
    const settings = Object.entries({ domain, portal, src, dataset, parameters });
    contexts.set(name, Object.fromEntries(settings.map(([key, value]) => [`${name}-${key}`, spell(value)])));
    return name;
  };
  const writeLayer = (layer: Layer): string => {
    const names = { context: declare(layer.data), 'join-context': layer.join && declare(layer.join) };
    const empty = tag('ods-map-layer', { ...names, ...attributesOf(LAYER_SETTINGS, layer) });
    // Indenting the body would change it, so it stays on the tag's line.
    const body = clean(layer.template ?? '').replaceAll('\n', '&#10;');
    return empty.replace(/(?=<\/ods-map-layer>$)/, () => body);
  };
  const writeGroup = (group: Group): string =>
    tag('ods-map-layer-group', attributesOf(GROUP_SETTINGS, group), group.layers.map(writeLayer));

  const own = { 'map-title': spell(map.title), ...attributesOf(MAP_SETTINGS, map) };
  const widget = tag('ods-map', own, map.groups.map(writeGroup));
  const declared = [...contexts.values()].reduce((all, more) => ({ ...all, ...more }), {
    context: [...contexts.keys()].join(),
  });
  return `${tag('script', { src: script })}\n${tag('ods-dataset-context', declared, [widget])}`;
}

/** The attributes that state these settings, unescaped. */
export function attributesOf<Table extends SettingsTable>(table: Table, stated: Stated<Table>): Attributes {
  const values = stated as Readonly<Record<string, string | number | boolean | ColorTable | undefined>>;
  return Object.fromEntries(Object.keys(table).map((name) => [attributeOf(name), spell(values[name])]));
}

function spell(value: Attributes[string] | Parameters<typeof writeLiteral>[0]): Attributes[string] {
  if (typeof value === 'object') return writeLiteral(value);
  return typeof value === 'string' ? separateBraces(value) : value;
}
