import type { Layer, LayerData, MapDocument, SourceData } from '../../../cartography/document.js';
import { Query } from '../../../protocol/query.js';
import { withoutCredentials } from '../../share/codes.js';
import { shareableQuery } from '../../share/shareable-query.js';
import { patched } from '../model/edits.js';
import { fileKeysOf, isDropped, type FileShelf } from '../storage/file-shelf.js';
import { layersOf, mapAddresses, mapData, mapLayers, sourceOf, sourcesOf } from './layer-data.js';
import { encodeLink } from './link.js';

/** The most that one file may weigh, and the longest that files may make a link, for them to travel inside it. */
const LARGEST_FILE = 300_000;
const LONGEST_CODE = 60_000;

const SECRET_PARAMETER = /([?&])(api_?key|access_token|token|password)=[^&#]*&?/gi;

export interface SharedMap {
  /** What others get. */
  readonly map: MapDocument;
  /** The same, for the fragment of a link. */
  readonly code: string;
  /** The layers that others cannot see, because their file stays in this browser. */
  readonly leftOut: readonly Layer[];
}

export function parametersOf(query: Query): SourceData['parameters'] {
  const kept = shareableQuery(query);
  return kept.keys().length > 0 ? kept.toParameters() : undefined;
}

/** The map without any key, token or password in the addresses and parameters of its data. */
export function withoutSecrets(map: MapDocument): MapDocument {
  return mapData(map, (data: LayerData) => {
    const source = sourceOf(data);
    const [domain, portal, src] = [source.domain, source.portal, source.src].map(publicAddress);
    return patched(source, { domain, portal, src, parameters: parametersOf(Query.from(source.parameters)) });
  });
}

function publicAddress(address: string | undefined): string | undefined {
  if (address === undefined || address.startsWith('data:') || isDropped(address)) return address;
  const stripped = withoutCredentials(address).replace(SECRET_PARAMETER, '$1');
  return stripped === address ? address : publicAddress(stripped.replace(/[?&](?=#|$)/, ''));
}

/** Packs as many dropped files as fit, the smallest first. */
export async function shareMap(edited: MapDocument, shelf: FileShelf): Promise<SharedMap> {
  const whole = withoutSecrets(edited);
  const packed = new Map<string, string>();
  const share = async (): Promise<SharedMap> => {
    const stays = (layer: Layer) => sourcesOf(layer).some(({ src = '' }) => isDropped(src) && !packed.has(src));
    const visible = mapLayers(whole, (layer) => (stays(layer) ? undefined : layer));
    const map = mapAddresses(visible, (src) => packed.get(src));
    return { map, code: await encodeLink(map), leftOut: layersOf(whole).filter(stays) };
  };

  let shared = await share();
  const small = fileKeysOf(whole).filter((key) => shelf.sizeOf(key) <= LARGEST_FILE);
  for (const key of small.sort((a, b) => shelf.sizeOf(a) - shelf.sizeOf(b))) {
    packed.set(key, await shelf.dataUrlOf(key));
    const larger = await share().catch(() => undefined);
    if (larger && larger.code.length <= LONGEST_CODE) shared = larger;
    else packed.delete(key);
  }
  return shared;
}
