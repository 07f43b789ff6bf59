const ASCII = /^[ -~]*$/;

/** Accents, Arabic vowel marks, the hamza once decomposed from its seat, and the tatweel. */
const MARKS = /[\u0300-\u036f\u0610-\u061a\u064b-\u065f\u0670\u06d6-\u06ed\u0640]/g;

/** Letters that Unicode does not decompose, with what people type for them. */
const PLAIN_FORMS: Readonly<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ı: 'i',
  þ: 'th',
  ς: 'σ',
  ٱ: 'ا',
};
const UNDECOMPOSED = new RegExp(`[${Object.keys(PLAIN_FORMS).join('')}]`, 'g');

/** The form in which words compare: without case, accents, Arabic vowel marks or hamza forms. */
export function fold(text: string): string {
  if (ASCII.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(MARKS, '')
    .replace(UNDECOMPOSED, (letter) => PLAIN_FORMS[letter] ?? letter);
}
