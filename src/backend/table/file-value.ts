import type { FileValue } from '../../protocol/responses.js';
import { hashText, hexDigest } from './hash.js';

const IMAGE_FORMATS = new Map([
  ['avif', 'avif'],
  ['gif', 'gif'],
  ['jpeg', 'jpeg'],
  ['jpg', 'jpeg'],
  ['png', 'png'],
  ['svg', 'svg+xml'],
  ['webp', 'webp'],
]);

/** The id under which the value of a `file` field is served. */
export function fileId(path: string): string {
  return hexDigest(32, (seed) => hashText(seed, path));
}

/** Describes a file from its path or address alone. */
export function fileValue(path: string): FileValue {
  const filename = path.replace(/[?#].*$/, '').replace(/^.*\//, '');
  const image = IMAGE_FORMATS.get(filename.replace(/^.*\./, '').toLowerCase());
  const id = fileId(path);
  if (!image) return { id, filename, thumbnail: false };
  return { id, filename, mimetype: `image/${image}`, format: image.replace('+xml', '').toUpperCase(), thumbnail: true };
}
