import { Zip, ZipDeflate } from 'fflate';

export interface ZipEntry {
  readonly name: string;
  readonly chunks: Iterable<string | Uint8Array>;
}

/** Small pieces are gathered to this size: each push to the compressor has a cost of its own. */
const PUSH_BYTES = 64 * 1024;

/** Compresses the entries in turn, holding only the piece in hand. */
export function* writeZip(entries: Iterable<ZipEntry>): Generator<Uint8Array> {
  const output: Uint8Array[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    output.push(bytes);
  });
  for (const { name, chunks } of entries) {
    const file = new ZipDeflate(name, { level: 3 });
    zip.add(file);
    for (const bytes of gather(chunks)) {
      file.push(bytes);
      yield* output.splice(0);
    }
    file.push(new Uint8Array(0), true);
  }
  zip.end();
  yield* output;
}

function* gather(chunks: ZipEntry['chunks']): Generator<Uint8Array> {
  const encoder = new TextEncoder();
  let buffer = new Uint8Array(PUSH_BYTES);
  let length = 0;
  for (const chunk of chunks) {
    const bytes = typeof chunk === 'string' ? encoder.encode(chunk) : chunk;
    if (length + bytes.length > buffer.length) {
      if (length > 0) yield buffer.subarray(0, length);
      buffer = new Uint8Array(Math.max(PUSH_BYTES, bytes.length));
      length = 0;
    }
    buffer.set(bytes, length);
    length += bytes.length;
  }
  if (length > 0) yield buffer.subarray(0, length);
}
