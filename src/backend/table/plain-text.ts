const NAMED: Readonly<Partial<Record<string, string>>> = {
  ...{ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ', ndash: '–', mdash: '—', hellip: '…', euro: '€' },
  ...{ lsquo: '‘', rsquo: '’', ldquo: '“', rdquo: '”', laquo: '«', raquo: '»', deg: '°', copy: '©' },
  ...{ szlig: 'ß', aelig: 'æ', oelig: 'œ', oslash: 'ø' },
};

/** An entity such as `&eacute;` is a letter and the name of its accent. */
const ACCENTS: Readonly<Partial<Record<string, string>>> = {
  ...{ grave: '\u0300', acute: '\u0301', circ: '\u0302', tilde: '\u0303' },
  ...{ uml: '\u0308', ring: '\u030a', cedil: '\u0327' },
};

/** What a reader sees of some HTML, on one line. The result is text: it must still be escaped wherever it goes. */
export function plainText(html: string): string {
  return html
    .replace(/<(script|style)\b[^]*?(<\/\1\s*>|$)/gi, ' ')
    .replace(/<\/?(a|b|i|u|em|strong|span|abbr|sub|sup|code)\b[^<>]*>/gi, '')
    .replace(/<[a-z/!][^<>]*>/gi, ' ')
    .replace(/&(#?\w+);/g, (entity, name: string) => decodeEntity(name) ?? entity)
    .replace(/\s+/g, ' ')
    .trim();
}

function decodeEntity(name: string): string | undefined {
  if (name.startsWith('#')) {
    const code = Number(name.replace('#', '0'));
    return code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff) ? String.fromCodePoint(code) : undefined;
  }
  if (Object.hasOwn(NAMED, name)) return NAMED[name];
  return Object.hasOwn(ACCENTS, name.slice(1)) ? (name.charAt(0) + ACCENTS[name.slice(1)]!).normalize() : undefined;
}
