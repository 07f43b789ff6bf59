import { analyse } from 'chardet';
import type { ReadingWarning } from '../../../protocol/reading.js';
import { joinBytes, toUtf8 } from '../bytes.js';
import { quote } from '../messages.js';
import { decodeWith } from './code-pages.js';

const SAMPLE_WORDS = 2000;
const LONGEST_WORD = 200;
const BAR = 0x7c;
/** Signs that stand between letters in no real word are left in it, as they betray a wrong code page. */
const WORD_BREAKS = /[ _\u00a0’‘«»–—…،؛؟°€]|(?<!\p{L})[“”£]|[“”£](?!\p{L})/u;

/** The first of each list is assumed unless the text speaks clearly for another. */
const LATIN = ['windows-1252', 'windows-1250', 'windows-1254', 'macintosh', 'ibm850', 'iso-8859-2'];
const OTHER_SCRIPTS = ['windows-1256', 'windows-1251', 'windows-1253', 'windows-1255', 'koi8-r'];
const EAST_ASIAN = ['shift_jis', 'gb18030', 'euc-kr', 'big5', 'euc-jp'];

const CENTRAL_EUROPEAN = /^([a-ząćęłńóśźż]+|[a-záäčďéěíĺľňóôŕřšťúůýžćđ]+|[a-záéíóöőúüű]+|[a-zăâîşţ]+)$/;
const RUSSIAN = /^(?=.*[аеиоуыэюяії])[а-щэ-яёіїєґ][а-яёіїєґ]*$/;
const WESTERN = /^([a-zàâæçéèêëîïôœùûüÿ]+|[a-záéíóúüñºªàèìòçãõâêô]+|[a-zäöüßåæøé]+)$/;
const ICELANDIC = /^[a-záðéíóúýþæö]+$/;

/** For each encoding, what a word with letters beyond ASCII looks like in the languages that use it. */
const PLAUSIBLE_WORDS: Readonly<Record<string, RegExp>> = {
  'windows-1252': WESTERN,
  ibm850: WESTERN,
  'windows-1250': CENTRAL_EUROPEAN,
  'iso-8859-2': CENTRAL_EUROPEAN,
  'windows-1254': /^([a-zçğıöşüâîû]|\u0307)+$/,
  macintosh: /^[a-zàâçéèêëîïôœùûüáíóúñäöß]+$/,
  'windows-1256': /^([\u0621-\u0652پچژگک]+|[a-zàâçéèêëîïôùûü]+)$/,
  'windows-1251': RUSSIAN,
  'koi8-r': RUSSIAN,
  'windows-1253': /^(?=.*[άέήίόύώ])[α-ρσ-ωάέήίόύώϊϋ]+ς?$/,
  'windows-1255': /^[אבגדהוזחטיכלמנסעפצקרשת]*[א-ת]$/,
};

/** Guesses the code page of a text that is not UTF-8, and says so. */
export function guessEncoding(bytes: Uint8Array): { encoding: string; warnings: ReadingWarning[] } {
  const words = foreignWords(bytes);
  const sample = joinBytes(words.flatMap((word) => [word, toUtf8(' ')]));
  const highBytes = sample.filter((byte) => byte > 0x7f).length;
  // An accent here and there is the Latin alphabet. Other scripts have whole words beyond ASCII.
  const isLatin = highBytes < 0.6 * (sample.length - words.length) || highBytes < 2 * words.length;
  const likeliest = mostPlausible(isLatin ? LATIN : OTHER_SCRIPTS, sample);
  const isGibberish = !isLatin && oddWords(likeliest, sample) >= words.length / 2;
  const encoding = (isGibberish ? eastAsian(sample) : undefined) ?? likeliest;
  const example = quote(decodeWith(encoding, words[0] ?? sample));
  const message = `The text is not UTF-8, and was read as ${encoding}. If ${example} looks wrong, set "encoding".`;
  return { encoding, warnings: [{ message }] };
}

/** The likeliest of the two-byte encodings in which the words are valid. */
function eastAsian(sample: Uint8Array): string | undefined {
  const ranked = analyse(sample).flatMap(({ name, confidence }) => (confidence > 10 ? name.toLowerCase() : []));
  const isValid = (encoding: string) => !/[\ufffd\uff61-\uff9f\ue000-\uf8ff]/.test(decodeWith(encoding, sample));
  return [...ranked, ...EAST_ASIAN].find((encoding) => EAST_ASIAN.includes(encoding) && isValid(encoding));
}

/** Letter statistics need running prose, which tables seldom have. Whether the words can be spelled does not. */
function mostPlausible(encodings: readonly string[], sample: Uint8Array): string {
  const scores = encodings.map((encoding) => oddWords(encoding, sample));
  const fewestOdd = Math.min(...scores);
  return fewestOdd < scores[0]! * 0.7 ? encodings[scores.indexOf(fewestOdd)]! : encodings[0]!;
}

function oddWords(encoding: string, sample: Uint8Array): number {
  const text = decodeWith(encoding, sample);
  const words = text.split(WORD_BREAKS);
  // Turkish letters fall on the Icelandic ð, ý and þ, but Icelandic cannot do without its vowels.
  const isIcelandic = encoding === 'windows-1252' && /[áíóúæ]/i.test(text);
  return words.filter((word) => !isPlausible(word, encoding) && !(isIcelandic && ICELANDIC.test(word.toLowerCase())))
    .length;
}

function isPlausible(word: string, encoding: string): boolean {
  if (/^[a-z]*$|^[a-z]*[²³®™©±µ§×½¼¾]$/i.test(word)) return true;
  const hasOddCase = /\p{Ll}\p{Lu}|\p{Lu}{2}\p{Ll}/u.test(word);
  return !hasOddCase && PLAUSIBLE_WORDS[encoding]!.test(word.toLowerCase());
}

/** The first words that hold a byte beyond ASCII. */
function foreignWords(bytes: Uint8Array): Uint8Array[] {
  const isLetter = (byte = 0) => byte > 0x7f || ((byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a);
  const words: Uint8Array[] = [];
  for (let at = 0; at < bytes.length && words.length < SAMPLE_WORDS; at++) {
    if (bytes[at]! <= 0x7f) continue;
    let start = at;
    while (at - start < LONGEST_WORD && isLetter(bytes[start - 1])) start--;
    // The second byte of an East Asian character may be any from @ on.
    const goesOn = () =>
      isLetter(bytes[at + 1]) || (bytes[at]! > 0x7f && bytes[at + 1]! >= 0x40 && bytes[at + 1] !== BAR);
    while (at - start < 2 * LONGEST_WORD && goesOn()) at++;
    words.push(bytes.subarray(start, at + 1));
  }
  return words;
}
