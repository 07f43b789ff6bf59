import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { ServerRequest } from 'srvx';
import { toNodeHandler } from 'srvx/node';
import type { Handler } from '../live-backend.js';
import { compressed } from './compress.js';

/** Room for the longest query, with every character escaped, so that the backend is the one to refuse a longer one. */
const MAX_HEADER_BYTES = 256 * 1024;

export interface Listening {
  /** Without a final slash. */
  readonly url: string;
  readonly close: () => Promise<void>;
}

/** Serves a handler over HTTP. Port 0 takes any free one. */
export async function listen(handle: Handler, { port = 0, host = '127.0.0.1' } = {}): Promise<Listening> {
  const answer = async (request: ServerRequest) => compressed(request, await handle(request, { address: request.ip }));
  const listener = toNodeHandler(answer) as RequestListener;
  const server = createServer({ maxHeaderSize: MAX_HEADER_BYTES }, listener);
  await once(server.listen(port, host), 'listening');
  return {
    url: `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
    async close() {
      server.close();
      server.closeAllConnections();
      await once(server, 'close');
    },
  };
}
