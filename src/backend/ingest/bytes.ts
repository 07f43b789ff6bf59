import { ApiError } from '../../protocol/errors.js';
import type { Job } from './job.js';
import { fileError } from './messages.js';

export type Bytes = Uint8Array<ArrayBuffer>;

export const LINE_FEED = 0x0a;
export const CARRIAGE_RETURN = 0x0d;
export const QUOTE = 0x22;
export const BACKSLASH = 0x5c;

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
const encoder = new TextEncoder();

export const fromUtf8 = (bytes: Uint8Array, start?: number, end?: number): string =>
  decoder.decode(bytes.subarray(start, end));

export const toUtf8 = (text: string): Bytes => encoder.encode(text);

/** A character for each byte, so that patterns can be matched whatever the encoding. */
export function head(bytes: Uint8Array, length: number): string {
  return String.fromCharCode(...bytes.subarray(0, length));
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

export function lineAt(bytes: Uint8Array, position: number): number {
  let line = 1;
  for (let at = 0; at < position; at++) if (endsLine(bytes, at)) line++;
  return line;
}

/** Whether this is the last byte of a line end of any kind. */
export function endsLine(bytes: Uint8Array, at: number): boolean {
  return bytes[at] === LINE_FEED || (bytes[at] === CARRIAGE_RETURN && bytes[at + 1] !== LINE_FEED);
}

export function joinBytes(chunks: readonly Uint8Array[]): Bytes {
  const bytes = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}

/** Gathers a stream. `onGrowth` is told the size so far, and stops the stream by throwing. */
export async function gather(
  stream: ReadableStream<Uint8Array>,
  job: Job,
  onGrowth: (size: number) => void,
  expectedSize = 0,
): Promise<Bytes> {
  const reader = stream.getReader();
  // What is expected is copied as it comes, so that the file is not held twice.
  const expected = new Uint8Array(expectedSize);
  const beyond: Uint8Array[] = [];
  let size = 0;
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      const room = Math.max(0, expectedSize - size);
      if (room > 0) expected.set(next.value.subarray(0, room), size);
      if (next.value.length > room) beyond.push(next.value.subarray(room));
      onGrowth((size += next.value.length));
      if (job.isDueToPause) await job.pause();
    }
  } catch (error) {
    reader.cancel().catch(() => undefined);
    throw error;
  }
  return beyond.length > 0 ? joinBytes([expected, ...beyond]) : expected.subarray(0, size);
}

/** Deflate packs a thousandfold at most, so a piece of this size cannot carry far past the limit. */
const PACKED_PIECE = 1 << 14;

export async function inflate(packed: Bytes, format: CompressionFormat, job: Job, sizeBefore = 0): Promise<Bytes> {
  const { readable, writable } = new DecompressionStream(format);
  const writer = writable.getWriter();
  const feed = async () => {
    for (let at = 0; at < packed.length; at += PACKED_PIECE) await writer.write(packed.subarray(at, at + PACKED_PIECE));
    await writer.close();
  };
  // A failure shows on the reading side too.
  feed().catch(() => undefined);
  try {
    return await gather(readable, job, (size) => job.checkSize(sizeBefore + size, ' once unzipped'));
  } catch (error) {
    throw error instanceof ApiError ? error : damagedArchive(error);
  }
}

export function damagedArchive(cause?: unknown): ApiError {
  return fileError('It is damaged or cut short, and cannot be unzipped. Save or download it again.', cause);
}
