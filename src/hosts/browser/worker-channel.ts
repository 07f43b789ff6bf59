import type { Handler } from '../live-backend.js';

// Requests and replies cross to a worker on one message port each. Bodies go a piece at a time, as they are read.

interface RequestMessage {
  readonly url: string;
  readonly method: string;
  readonly headers: [string, string][];
  readonly body: Blob | undefined;
}

type Order = 'pull' | 'cancel';

interface Head {
  readonly status: number;
  readonly headers: [string, string][];
  readonly hasBody: boolean;
}

interface Piece {
  /** Absent at the end of the body. */
  readonly bytes?: Uint8Array;
  readonly error?: string;
}

export const WORKER_READY = 'ready';

/** The worker's end: answers one message sent by `askWorker`. */
export async function answerPage(
  { data, ports: [port] }: MessageEvent<RequestMessage>,
  handle: Handler,
): Promise<void> {
  if (!port) return;
  const control = new AbortController();
  const replying = handle(new Request(data.url, { ...data, signal: control.signal }));
  const reading = replying.then((response) => response.body?.getReader());

  port.onmessage = async ({ data: order }: MessageEvent<Order>) => {
    if (order === 'cancel') control.abort();
    try {
      const reader = await reading;
      if (order === 'cancel') await reader?.cancel();
      else port.postMessage({ bytes: (await reader?.read())?.value } satisfies Piece);
    } catch (error) {
      port.postMessage({ error: String(error) } satisfies Piece);
    }
  };
  const { status, headers, body } = await replying;
  port.postMessage({ status, headers: [...headers], hasBody: body !== null } satisfies Head);
}

/** The page's end. */
export async function askWorker(worker: Worker, request: Request): Promise<Response> {
  const { url, method, headers, signal } = request;
  const body = method === 'GET' || method === 'HEAD' ? undefined : await request.blob();
  const { port1: port, port2 } = new MessageChannel();
  const order = (message: Order) => port.postMessage(message);
  const cancel = () => {
    order('cancel');
    port.close();
  };
  const next = <Message>() =>
    new Promise<Message>((resolve, reject) => {
      signal.throwIfAborted();
      signal.onabort = () => {
        cancel();
        reject(signal.reason as Error);
      };
      port.onmessage = ({ data }: MessageEvent<Message>) => resolve(data);
    });

  signal.throwIfAborted();
  worker.postMessage({ url, method, headers: [...headers], body } satisfies RequestMessage, [port2]);
  const head = await next<Head>();
  const pieces = new ReadableStream<Uint8Array>({
    async pull(controller) {
      order('pull');
      const { bytes, error } = await next<Piece>();
      if (bytes) {
        controller.enqueue(bytes);
        return;
      }
      port.close();
      if (error) controller.error(new Error(error));
      else controller.close();
    },
    cancel,
  });
  return new Response(head.hasBody ? pieces : null, head);
}
