import type { Layer } from '../../../cartography/document.js';
import type { Dataset } from '../../../protocol/dataset.js';
import { plainText } from '../../../ui/sanitize.js';
import { textsOf } from '../../catalog/metas.js';
import { sourceOf } from '../formats/layer-data.js';
import { fileNameOf } from '../storage/file-shelf.js';

const LONGEST_DESCRIPTION = 140;

/** The start of a dataset's description, short enough for the list of layers. */
export function descriptionOf({ metas }: Dataset): string {
  const text = plainText(textsOf(metas.description).join(' '));
  if (text.length <= LONGEST_DESCRIPTION) return text;
  const start = text.slice(0, LONGEST_DESCRIPTION);
  return /^.{20,}?[.!?](?= )/.exec(start)?.[0] ?? `${start.replace(/\s+\S*$/, '')}…`;
}

/** A layer's name, even if its dataset cannot be reached. */
export function nameOf(layer: Layer, dataset?: Dataset): string {
  const { dataset: id, src = '' } = sourceOf(layer.data);
  return layer.title ?? textsOf(dataset?.metas.title)[0] ?? id ?? fileNameOf(src);
}
