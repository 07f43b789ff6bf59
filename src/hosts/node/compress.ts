import { Duplex } from 'node:stream';
import { createGzip } from 'node:zlib';

const COMPRESSIBLE = /^text\/|json|javascript|xml|csv|turtle/;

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
  // A low level keeps up with a streamed download, for a few percent in size.
  const gzip = Duplex.toWeb(createGzip({ level: 3 })) as unknown as ReadableWritablePair<Uint8Array, Uint8Array>;
  return new Response(body.pipeThrough(gzip), { status, headers });
}
