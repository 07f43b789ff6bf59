import { messageOf } from '../../../protocol/errors.js';
import { nameOf } from '../editor/naming.js';
import { layersOf } from '../formats/layer-data.js';
import { checkStored, isSameMap, type StoredMap } from '../storage/storage.js';

/** What My Maps says of one map. */
export interface MapSummary {
  readonly stored: StoredMap;
  readonly title?: string;
  /** The names of its layers. */
  readonly layers: readonly string[];
  readonly isSaved: boolean;
  /** Whether it has been edited since it was saved. */
  readonly hasChanges?: boolean;
  /** Why it cannot be opened. It is listed all the same, since a later release may open it. */
  readonly fault?: string;
}

export function summaryOf(stored: StoredMap): MapSummary {
  const isSaved = stored.saved !== undefined;
  try {
    const { draft, saved } = checkStored(stored);
    const layers = layersOf(draft).map((layer) => nameOf(layer));
    return { stored, isSaved, layers, title: draft.title, hasChanges: isSaved && !isSameMap(draft, saved) };
  } catch (error) {
    return { stored, isSaved, layers: [], fault: messageOf(error) };
  }
}
