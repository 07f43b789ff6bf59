/** An attribute whose value is `undefined` or empty is left out. */
export type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r' };

/**
 * Escapes an attribute's value so that it survives a CMS editor, which takes `>` for the end of the tag, `[word]` for
 * a shortcode and a line break for a new paragraph.
 */
export function escapeAttribute(value: string): string {
  return value
    .replace(/[&<>"\r\n\u00a0]/g, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`)
    .replace(/\[(?=[\w/])/g, '&#91;');
}

/** Writes an element, with each child on indented lines of its own. The children are markup already. */
export function tag(name: string, attributes: Attributes = {}, children: readonly string[] = []): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined && value !== '')
    .map(([key, value]) => ` ${key}="${escapeAttribute(String(value))}"`);
  const body = children.length > 0 ? `\n${children.join('\n').replace(/^/gm, '  ')}\n` : '';
  return `<${name}${written.join('')}>${body}</${name}>`;
}

/** Texts and lists of texts as attributes spell them: `{'q':'park'}`. Braces are escaped, lest they make a template. */
export function writeLiteral(values: Readonly<Record<string, string | readonly string[]>>): string {
  const quote = (text: string) => `'${text.replace(/['\\{}\r\n]/g, (mark) => ESCAPES[mark] ?? `\\${mark}`)}'`;
  const spell = (value: string | readonly string[]) =>
    typeof value === 'string' ? quote(value) : `[${value.map(quote).join()}]`;
  const entries = Object.entries(values).map(([key, value]) => `${quote(key)}:${spell(value)}`);
  return `{${entries.join()}}`;
}
