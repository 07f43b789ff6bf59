import type { ReadingWarning } from '../../../protocol/reading.js';
import { fromUtf8, joinBytes, viewOf } from '../bytes.js';
import { fileError } from '../messages.js';
import { claim } from '../names.js';
import { decodeWhole, decoderFor, encodingNamed } from '../text/code-pages.js';
import { isMostlyUtf8 } from '../text/mend-utf8.js';

const DESCRIPTOR_BYTES = 32;
const NAME_BYTES = 11;
const END_OF_DESCRIPTORS = 0x0d;
const DELETED = 0x2a;

export interface Dbf {
  readonly names: readonly string[];
  readonly recordCount: number;
  readonly encoding: string;
  readonly warnings: readonly ReadingWarning[];
  /** Gives nothing for a record marked as deleted. */
  record(index: number): Record<string, unknown> | undefined;
}

/** Reads a Shapefile's attributes. The reader in shpjs turns blank truth values to false and dates to local time. */
export async function readDbf(bytes: Uint8Array, stated: string | undefined, cpg: string | undefined): Promise<Dbf> {
  const view = viewOf(bytes);
  const recordCount = view.getUint32(4, true);
  const headerSize = view.getUint16(8, true);
  const recordSize = view.getUint16(10, true);
  if (headerSize + recordCount * recordSize > bytes.length) throw fileError('Its .dbf is cut short.');
  const descriptors: number[] = [];
  for (let at = DESCRIPTOR_BYTES; at + DESCRIPTOR_BYTES < headerSize && bytes[at] !== END_OF_DESCRIPTORS;) {
    descriptors.push(at);
    at += DESCRIPTOR_BYTES;
  }
  const nameBytes = (at: number) => bytes.subarray(at, at + NAME_BYTES);
  const { encoding, warnings } = stated
    ? { encoding: encodingNamed(stated), warnings: [] }
    : await encodingOf(joinBytes([...descriptors.map(nameBytes), bytes.subarray(headerSize)]), cpg);
  const decoder = decoderFor(encoding);
  // A field may end in the middle of a character, which must not spill into the next.
  const textAt = (start: number, length: number) =>
    decodeWhole(decoder, bytes.subarray(start, start + length))
      .replace(/\0[^]*/, '')
      .trim();

  const fields: { name: string; type: string; offset: number; length: number }[] = [];
  const taken = new Set<string>();
  let offset = 1;
  for (const at of descriptors) {
    const length = bytes[at + 16]!;
    fields.push({ name: claim(textAt(at, NAME_BYTES), taken, '_'), type: textAt(at + NAME_BYTES, 1), offset, length });
    offset += length;
  }

  return {
    names: fields.map(({ name }) => name),
    recordCount,
    encoding,
    warnings,
    record(index) {
      const start = headerSize + index * recordSize;
      if (bytes[start] === DELETED) return undefined;
      return Object.fromEntries(
        fields.map(({ name, type, offset, length }) => [name, valueOf(textAt(start + offset, length), type)]),
      );
    },
  };
}

function valueOf(text: string, type: string): unknown {
  if (type === 'D') return /^0*$/.test(text) ? null : text.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3');
  if (type === 'L') return /[ty]/i.test(text) ? true : /[fn]/i.test(text) ? false : null;
  if (type !== 'N' && type !== 'F') return text;
  // Asterisks are how a missing number is written.
  if (/^\**$/.test(text)) return null;
  return Number.isNaN(Number(text)) || /^\d{16,}$/.test(text) ? text : Number(text);
}

/** A .cpg is often left over from another copy of the file, so it is believed only as far as the bytes agree. */
async function encodingOf(text: Uint8Array, cpg = ''): Promise<Pick<Dbf, 'encoding' | 'warnings'>> {
  const declared = knownEncoding(cpg) ?? 'utf-8';
  if (declared === 'utf-8') {
    if (isMostlyUtf8(text)) return { encoding: declared, warnings: [] };
    return (await import('../text/legacy-encodings.js')).guessEncoding(text);
  }
  const isPlainlyUtf8 = text.some((byte) => byte > 0x7f) && !fromUtf8(text).includes('\ufffd');
  return { encoding: isPlainlyUtf8 ? 'utf-8' : declared, warnings: [] };
}

/** Some programs write "System" or "ANSI", which name no encoding. */
function knownEncoding(name: string): string | undefined {
  try {
    return encodingNamed(name);
  } catch {
    return undefined;
  }
}
