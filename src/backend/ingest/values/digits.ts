const ASCII = /^[ -~]*$/;
const OTHER_DIGITS = /[٠-٩۰-۹０-９]/g;
const DIRECTION_MARKS = /[\u061c\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g;
const PLAIN_SIGNS: Readonly<Record<string, string>> = {
  '−': '-',
  '–': '-',
  '－': '-',
  '٪': '%',
  '％': '%',
  '．': '.',
  '，': ',',
  '،': ',',
};
const OTHER_SIGNS = new RegExp(`[${Object.keys(PLAIN_SIGNS).join('')}]`, 'g');

/** Writes digits, signs and spaces as ASCII does. */
export function plainDigits(text: string): string {
  if (ASCII.test(text)) return text;
  return (
    text
      // Each of these runs of digits starts at a multiple of 16.
      .replace(OTHER_DIGITS, (digit) => String(digit.charCodeAt(0) % 16))
      .replace(OTHER_SIGNS, (sign) => PLAIN_SIGNS[sign]!)
      .replace(DIRECTION_MARKS, '')
      .replace(/\s/g, ' ')
      .trim()
  );
}
