import type { Chunks } from './export.js';

/** Streams the parts one after another. Cancelling the stream stops the writer. */
export function toStream(parts: readonly Chunks[]): ReadableStream<Uint8Array> {
  const bytes = encode(parts);
  return new ReadableStream({
    async pull(controller) {
      const next = await bytes.next();
      if (next.done) controller.close();
      else controller.enqueue(next.value);
    },
    async cancel() {
      await bytes.return();
    },
  });
}

async function* encode(parts: readonly Chunks[]): AsyncGenerator<Uint8Array, void> {
  const encoder = new TextEncoder();
  for (const part of parts) {
    for await (const chunk of part) {
      if (chunk.length > 0) yield typeof chunk === 'string' ? encoder.encode(chunk) : chunk;
    }
  }
}
