import type { MapDocument } from '../../../cartography/document.js';
import { parseMapDocument } from '../../../cartography/validate.js';
import { ApiError } from '../../../protocol/errors.js';
import { binaryText, bytesOf } from './bytes.js';

// A link's code is `1.` and then the document's JSON, deflated with a checksum, in URL-safe base64.
const LINK_VERSION = 1;

const MAX_LINK_BYTES = 1_000_000;

export async function encodeLink(map: MapDocument): Promise<string> {
  const json = new Blob([JSON.stringify(map)]);
  if (json.size > MAX_LINK_BYTES) throw tooLarge();
  const deflated = await new Response(json.stream().pipeThrough(new CompressionStream('deflate'))).arrayBuffer();
  const base64 = btoa(binaryText(new Uint8Array(deflated)));
  return `${LINK_VERSION}.${base64.replaceAll('+', '-').replaceAll('/', '_').replace(/=+$/, '')}`;
}

/** Throws an `ApiError` of kind `settings` if the code is damaged, too large or from a later release. */
export async function decodeLink(code: string): Promise<MapDocument> {
  // Mail programs take the punctuation after a link for a part of it.
  const [, version, base64 = ''] = /^(\d+)\.([\w-]*)/.exec(code) ?? [];
  if (Number(version) > LINK_VERSION) {
    throw new ApiError('settings', `This link is in format ${version!}. Update open-data-widgets to open it.`);
  }
  let value: unknown;
  try {
    value = JSON.parse(await inflate(bytesOf(atob(base64.replaceAll('-', '+').replaceAll('_', '/')))));
  } catch (cause) {
    if (cause instanceof ApiError) throw cause;
    throw new ApiError('settings', 'This link is damaged or cut short. Ask for it again, and copy all of it.', {
      cause,
    });
  }
  return parseMapDocument(value);
}

async function inflate(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(piece, output) {
      size += piece.length;
      if (size > MAX_LINK_BYTES) throw tooLarge();
      output.enqueue(piece);
    },
  });
  const reader = new Blob([bytes])
    .stream()
    .pipeThrough(new DecompressionStream('deflate'))
    .pipeThrough(limit)
    .getReader();
  const decoder = new TextDecoder();
  let text = '';
  // A `Response` would read it all too, but would hide why the stream failed.
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    text += decoder.decode(read.value, { stream: true });
  }
  return text;
}

function tooLarge(): ApiError {
  return new ApiError('settings', 'This map is larger than the 1 MB that a link may hold.');
}
