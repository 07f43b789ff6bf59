export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

const ESCAPES: Readonly<Partial<Record<string, string>>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\r': '&#13;',
};

/** Markup, and the characters that XML cannot hold in any form. */
const SPECIAL = /[&<>"]|[^\t\n -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** For text and for attributes in double quotes, in XML or HTML. */
export function escapeXml(text: string): string {
  return text.replace(SPECIAL, (character) => ESCAPES[character] ?? '\ufffd');
}

/** An element that holds text, or nothing if there is no text. */
export function textElement(name: string, text: string | undefined, attributes = ''): string {
  return text ? `<${name}${attributes && ` ${attributes}`}>${escapeXml(text)}</${name}>` : '';
}
