import type { LayerData, MapDocument, SourceData } from '../../../cartography/document.js';
import { parseMapDocument } from '../../../cartography/validate.js';
import { ApiError, messageOf } from '../../../protocol/errors.js';
import { Query } from '../../../protocol/query.js';
import { findContext } from '../../context/declarations.js';
import { attributeReader, readMarkup } from '../../map/markup.js';
import { rejoinBraces } from '../../share/braces.js';
import { patched } from '../model/edits.js';
import { layersOf, mapData, mapLayers } from './layer-data.js';
import { decodeLink } from './link.js';
import { parametersOf } from './shareable.js';

interface ImportedMap {
  readonly map: MapDocument;
  /** What only works in the page that the code came from. */
  readonly leftOut: readonly ('refineOnClick' | 'variables')[];
  /** The attributes that could not be understood. */
  readonly problems: readonly string[];
}

/** Reads a map in any form that the builder gives out: JSON, widget code, a link or an iframe. */
export async function importMap(pasted: string): Promise<ImportedMap> {
  const text = pasted.trim();
  if (text.startsWith('{')) return { map: parseMapDocument(parseJson(text)), leftOut: [], problems: [] };
  const code = /<ods-map[\s>]/i.test(text) ? undefined : /[#&]map=([^"'&\s]*)/.exec(text)?.[1];
  return code === undefined ? readCode(text) : { map: await decodeLink(code), leftOut: [], problems: [] };
}

/** The first map in some widget code. The page that the code is read into neither runs nor loads anything. */
export function readCode(code: string): ImportedMap {
  const page = new DOMParser().parseFromString(code, 'text/html');
  const element = page.querySelector('ods-map');
  if (!element) throw new ApiError('settings', 'This is not a map’s JSON, its share link, or code with <ods-map>.');

  const problems: string[] = [];
  const readerOf = (part: Element) => attributeReader(part, () => undefined, problems);
  const stated = readMarkup(element, readerOf(element).read('context')?.trim(), readerOf);
  const parts = [element, ...element.querySelectorAll('ods-map-layer, ods-map-layer-group')];
  const leftOut = [
    ...(layersOf(stated).some(({ refineOnClick }) => refineOnClick) ? ['refineOnClick' as const] : []),
    ...(parts.some(hasVariables) ? ['variables' as const] : []),
  ];
  const { domain, portal } = page.querySelector<HTMLElement>('script[data-domain], script[data-portal]')?.dataset ?? {};
  const standalone = mapLayers(
    mapData(stated, (data) => dataAround(element, data, { domain, portal })),
    (layer) => patched(layer, { refineOnClick: undefined }),
  );
  const titled = patched(standalone, { title: element.getAttribute('map-title') ?? undefined });
  return { map: parseMapDocument(withBraces(titled)), leftOut, problems: [...new Set(problems)] };
}

/** What the context that a layer names stands for. */
function dataAround(element: Element, data: LayerData, byDefault: SourceData = {}): SourceData {
  if (!('context' in data)) return data;
  const context = findContext(element, data.context || undefined, 'dataset');
  if (!context) {
    throw new ApiError('settings', `Include the <ods-dataset-context> that declares “${data.context || 'context'}”.`);
  }
  const { source, datasetId, query = Query.empty, fault } = context.settings;
  if (fault) throw fault as Error;
  const place = (source.domain ?? source.portal ?? source.src) ? source : byDefault;
  return patched<SourceData>({}, { ...place, dataset: datasetId, parameters: parametersOf(query) });
}

function hasVariables({ attributes }: Element): boolean {
  return [...attributes].some(({ value }) => /\{\{.*\}\}/s.test(value));
}

/** Undoes `separateBraces` in every text that was an attribute of its own. */
function withBraces(map: MapDocument): MapDocument {
  const restore = <Settings extends object>(settings: Settings): Settings => {
    const entries = Object.entries(settings).map(([name, value]: [string, unknown]) => [
      name,
      typeof value === 'string' && name !== 'template' ? rejoinBraces(value) : value,
    ]);
    return Object.fromEntries(entries) as Settings;
  };
  const restored = mapLayers(mapData(map, restore), restore);
  return restore({ ...restored, groups: restored.groups.map(restore) });
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new ApiError('settings', `This JSON is damaged: ${messageOf(cause)}.`, { cause });
  }
}
