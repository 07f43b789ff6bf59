import { Readable, pipeline } from 'node:stream';
import type { ReadableStream as NodeStream } from 'node:stream/web';
import { createGzip } from 'node:zlib';

const COMPRESSIBLE = /^text\/|json|javascript|\bxml\b|csv|turtle/;

/** Gzips a reply as it streams, if it is text and the caller accepts that. */
export function compressed(request: Request, response: Response): Response {
  const { body, status } = response;
  if (!body || !COMPRESSIBLE.test(response.headers.get('Content-Type') ?? '')) return response;
  const headers = new Headers(response.headers);
  headers.append('Vary', 'Accept-Encoding');
  if (!/\bgzip\b(?!;\s*q=0(\.0*)?\s*(,|$))/.test(request.headers.get('Accept-Encoding') ?? '')) {
    return new Response(body, { status, headers });
  }
  headers.set('Content-Encoding', 'gzip');
  headers.delete('Content-Length');
  return new Response(gzipped(body), { status, headers });
}

/** `Duplex.toWeb` counts its buffer in chunks rather than bytes, and would read a gigabyte ahead. */
function gzipped(body: ReadableStream<Uint8Array>): ReadableStream<Uint8Array> {
  // A low level keeps up with a streamed download, for a few percent in size.
  const gzip = createGzip({ level: 3 });
  // A failure destroys `gzip`, and so reaches the reader.
  pipeline(Readable.fromWeb(body as NodeStream<Uint8Array>), gzip, () => undefined);
  const chunks = gzip[Symbol.asyncIterator]() as AsyncIterator<Uint8Array, undefined>;
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await chunks.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
    cancel: () => void gzip.destroy(),
  });
}
