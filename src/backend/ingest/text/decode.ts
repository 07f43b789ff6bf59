import type { ReadingWarning } from '../../../protocol/reading.js';
import { head, joinBytes, toUtf8, viewOf, type Bytes } from '../bytes.js';
import type { Job } from '../job.js';
import { fileError } from '../messages.js';
import { decoderFor, encodingNamed } from './code-pages.js';
import { isMostlyUtf8, mendUtf8 } from './mend-utf8.js';

const PIECE_BYTES = 1 << 20;
const SAMPLE_BYTES = 4096;

export interface DecodedText {
  /** Valid UTF-8, with no byte-order mark. */
  readonly text: Bytes;
  readonly encoding: string;
  readonly warnings: readonly ReadingWarning[];
}

/** Brings text into UTF-8. A byte-order mark is believed first, then the settings, then the bytes themselves. */
export async function decodeText(bytes: Bytes, stated: string | undefined, job: Job): Promise<DecodedText> {
  const start = head(bytes, SAMPLE_BYTES);
  if (start.startsWith('\xff\xfe\0\0') || start.startsWith('\0\0\xfe\xff')) {
    throw fileError('It is encoded in UTF-32, which is not supported. Save it as UTF-8.');
  }
  const body = bytes.subarray(/^(\xef\xbb\xbf)*/.exec(start)![0].length);
  const marked = body.length < bytes.length ? 'utf-8' : utf16Order(start);
  const known = marked ?? (stated && encodingNamed(stated));
  if (known && known !== 'utf-8') return { text: await transcode(body, known, job), encoding: known, warnings: [] };

  if (isBinary(start)) throw fileError('It is not text, nor in any format that is read. Save it as CSV or .xlsx.');
  if (await isUtf8(body, job)) return { text: body, encoding: 'utf-8', warnings: [] };

  if (known || isMostlyUtf8(body)) return { ...mendUtf8(body), encoding: 'utf-8' };
  const declared = /^<\?xml[^>]*encoding=["']((?!utf)[\w-]+)/i.exec(start)?.[1];
  const { encoding, warnings } = declared
    ? { encoding: encodingNamed(declared), warnings: [] }
    : (await import('./legacy-encodings.js')).guessEncoding(body);
  return { text: await transcode(body, encoding, job), encoding, warnings };
}

/** Without a mark, UTF-16 shows in the zero bytes of its separators and digits, which all fall on one side. */
function utf16Order(start: string): string | undefined {
  if (start.startsWith('\xff\xfe')) return 'utf-16le';
  if (start.startsWith('\xfe\xff')) return 'utf-16be';
  const zeros: [number, number] = [0, 0];
  for (let at = 0; at < start.length; at++) if (start[at] === '\0') zeros[at % 2]!++;
  if (Math.max(...zeros) < Math.max(2, start.length / 25) || Math.min(...zeros) > Math.max(...zeros) / 20) {
    return undefined;
  }
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function isBinary(start: string): boolean {
  const controls = start.replace(/[\t-\r\x20-\xff]/g, '').length;
  return controls > Math.max(2, start.length / 20);
}

async function isUtf8(bytes: Bytes, job: Job): Promise<boolean> {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  for (let start = 0; start < bytes.length;) {
    let end = Math.min(start + PIECE_BYTES, bytes.length);
    // Whole characters decode several times faster than a stream does.
    for (let extra = 0; extra < 3 && (bytes[end] ?? 0) >> 6 === 0b10; extra++) end++;
    try {
      const piece = bytes.subarray(start, end);
      if (!isAscii(piece)) decoder.decode(piece);
    } catch {
      return false;
    }
    start = end;
    if (job.isDueToPause) await job.pause();
  }
  return true;
}

function isAscii(bytes: Uint8Array): boolean {
  const view = viewOf(bytes);
  let bits = 0;
  let at = 0;
  for (; at + 4 <= bytes.length; at += 4) bits |= view.getInt32(at, true);
  for (; at < bytes.length; at++) bits |= bytes[at]!;
  return (bits & 0x80808080) === 0;
}

async function transcode(bytes: Bytes, encoding: string, job: Job): Promise<Bytes> {
  const decoder = decoderFor(encoding);
  const pieces: Bytes[] = [];
  for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
    pieces.push(toUtf8(decoder.decode(bytes.subarray(start, start + PIECE_BYTES), { stream: true })));
    if (job.isDueToPause) await job.pause();
  }
  return joinBytes([...pieces, toUtf8(decoder.decode())]);
}
