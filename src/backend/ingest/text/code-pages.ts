import { fileError, quote } from '../messages.js';

/** The upper halves of the code pages that Excel's "CSV (MS-DOS)" and old .dbf files use, which browsers lack. */
const DOS_PAGES = new Map([
  [
    'ibm437',
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0',
  ],
  [
    'ibm850',
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0',
  ],
]);

export interface Decoder {
  decode(bytes?: Uint8Array, options?: { stream: boolean }): string;
}

/** The standard name of an encoding, from any of its usual names. */
export function encodingNamed(name: string): string {
  const label = name
    .trim()
    .replace(/^(?:cp|ansi |windows)?[ _-]?(125\d|874)$/i, 'windows-$1')
    .replace(/^(?:cp|ibm|oem)?[ _-]?(437|850|866)$/i, 'ibm$1')
    .replace(/^(?:iso)?[ _-]?8859[ _-]?(\d+)$/i, 'iso-8859-$1')
    .replace(/^(65001|utf-8-sig)$/i, 'utf-8')
    .replace(/^latin-/i, 'latin');
  try {
    return DOS_PAGES.has(label) ? label : new TextDecoder(label).encoding;
  } catch {
    throw fileError(`The encoding ${quote(name)} is not known. Set "encoding" to a name such as "windows-1252".`);
  }
}

/** Takes a standard name. */
export function decoderFor(encoding: string): Decoder {
  const upperHalf = DOS_PAGES.get(encoding);
  if (!upperHalf) return new TextDecoder(encoding);
  const characterOf = (byte: number) => (byte < 128 ? String.fromCharCode(byte) : upperHalf[byte - 128]);
  return { decode: (bytes: Uint8Array = new Uint8Array()) => Array.from(bytes, characterOf).join('') };
}

export function decodeWhole(decoder: Decoder, bytes: Uint8Array): string {
  // Unless it is streaming, Node reads Windows-1252 as Latin-1, which has no euro sign or curly quotes.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

export function decodeWith(encoding: string, bytes: Uint8Array): string {
  return decodeWhole(decoderFor(encoding), bytes);
}
