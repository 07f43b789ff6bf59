import type { ReadingWarning } from '../../../protocol/reading.js';
import { viewOf } from '../bytes.js';
import { fileError } from '../messages.js';
import { claim } from '../names.js';
import { encodingNamed } from '../text/decode.js';

const DESCRIPTOR_BYTES = 32;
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
export async function readDbf(bytes: Uint8Array, statedEncoding: string | undefined): Promise<Dbf> {
  const view = viewOf(bytes);
  const [recordCount, headerSize, recordSize] = [
    view.getUint32(4, true),
    view.getUint16(8, true),
    view.getUint16(10, true),
  ];
  if (headerSize + recordCount * recordSize > bytes.length) throw fileError('Its .dbf is cut short.');
  const { encoding, warnings } = statedEncoding
    ? { encoding: encodingNamed(statedEncoding), warnings: [] }
    : await guessed(bytes.subarray(headerSize));
  const decoder = new TextDecoder(encoding);
  // A field may end in the middle of a character, which must not spill into the next.
  const textAt = (start: number, length: number) =>
    (decoder.decode(bytes.subarray(start, start + length), { stream: true }) + decoder.decode())
      .replace(/\0[^]*/, '')
      .trim();

  const fields: { name: string; type: string; offset: number; length: number }[] = [];
  const taken = new Set<string>();
  for (
    let at = DESCRIPTOR_BYTES, offset = 1;
    at + DESCRIPTOR_BYTES < headerSize && bytes[at] !== END_OF_DESCRIPTORS;
    at += DESCRIPTOR_BYTES
  ) {
    const length = bytes[at + 16]!;
    fields.push({ name: claim(textAt(at, 11), taken, '_'), type: textAt(at + 11, 1), offset, length });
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

async function guessed(records: Uint8Array): Promise<Pick<Dbf, 'encoding' | 'warnings'>> {
  const { isMostlyUtf8, guessEncoding } = await import('../text/legacy-encodings.js');
  return isMostlyUtf8(records) ? { encoding: 'utf-8', warnings: [] } : guessEncoding(records);
}
