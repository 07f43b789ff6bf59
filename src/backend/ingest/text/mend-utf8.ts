import type { ReadingWarning } from '../../../protocol/reading.js';
import { endsLine, toUtf8, type Bytes } from '../bytes.js';
import { Occurrences, counted } from '../messages.js';
import { decodeWith } from './code-pages.js';

/** The length of the UTF-8 character that starts with this byte beyond ASCII, or 0 if none does. */
function characterLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at]!;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  for (let next = 1; next < length; next++) if ((bytes[at + next] ?? 0) >> 6 !== 0b10) return 0;
  const second = bytes[at + 1]!;
  const isOverlong = (lead === 0xe0 && second < 0xa0) || (lead === 0xf0 && second < 0x90);
  const isNoCharacter = (lead === 0xed && second > 0x9f) || (lead === 0xf4 && second > 0x8f);
  return isOverlong || isNoCharacter ? 0 : length;
}

/** Whether this is UTF-8 with a few bytes pasted in from elsewhere, rather than another encoding. */
export function isMostlyUtf8(bytes: Uint8Array): boolean {
  let balance = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at]! <= 0x7f) continue;
    const length = characterLength(bytes, at);
    balance += length > 0 ? 1 : -1;
    at += Math.max(0, length - 1);
  }
  return balance >= 0;
}

/** Reads the bytes that are not UTF-8 as Windows-1252, where they most often come from. */
export function mendUtf8(bytes: Uint8Array): { text: Bytes; warnings: ReadingWarning[] } {
  const mended = Array.from({ length: 128 }, (_, low) => toUtf8(decodeWith('windows-1252', Uint8Array.of(128 + low))));
  const strays = new Occurrences();
  const text = new Uint8Array(bytes.length + 2 * bytes.reduce((count, byte) => count + (byte >> 7), 0));
  let size = 0;
  for (let at = 0, line = 1; at < bytes.length;) {
    if (endsLine(bytes, at)) line++;
    const end = at + (bytes[at]! <= 0x7f ? 1 : characterLength(bytes, at));
    if (end === at) {
      strays.add(line);
      for (const byte of mended[bytes[at++]! - 128]!) text[size++] = byte;
    }
    while (at < end) text[size++] = bytes[at++]!;
  }
  const message = `The text is UTF-8 but for ${counted(strays.count, 'byte')}, read as Windows-1252. If that is wrong, set "encoding".`;
  return { text: text.subarray(0, size), warnings: [strays.warning(message)] };
}
