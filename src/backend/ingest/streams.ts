import { ApiError } from '../../protocol/errors.js';
import { joinBytes, type Bytes } from './bytes.js';
import type { Job } from './job.js';
import { fileError } from './messages.js';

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
