import { XML_DECLARATION, escapeXml } from '../../export/xml.js';

export type Attributes = Readonly<Record<string, string | number | undefined>>;

export const XML_TYPE = 'text/xml; charset=utf-8';
export const XLINK = 'http://www.w3.org/1999/xlink';
export const XSD = 'http://www.w3.org/2001/XMLSchema';
export const XSI = `${XSD}-instance`;

export function startTag(name: string, attributes: Attributes = {}): string {
  const pairs = Object.entries(attributes).filter(([, value]) => value !== undefined);
  return `<${name}${pairs.map(([key, value]) => ` ${key}="${escapeXml(String(value))}"`).join('')}>`;
}

/** `children` are markup: write text with `textElement`, which escapes it. */
export function element(name: string, attributes: Attributes, ...children: (string | readonly string[])[]): string {
  const content = children.flat().join('');
  const start = startTag(name, attributes);
  return content ? `${start}${content}</${name}>` : `${start.slice(0, -1)}/>`;
}

/** Wraps markup in each element of a path such as `gmd:citation/gmd:CI_Citation`. No content gives nothing. */
export function within(path: string, ...children: (string | readonly string[])[]): string {
  const content = children.flat().join('');
  return content && path.split('/').reduceRight((inner, name) => `<${name}>${inner}</${name}>`, content);
}

export function namespaces(byPrefix: Readonly<Record<string, string>>): Attributes {
  return Object.fromEntries(Object.entries(byPrefix).map(([prefix, name]) => [`xmlns:${prefix}`, name]));
}

export function xmlReply(root: string, status = 200): Response {
  return new Response(XML_DECLARATION + root, { status, headers: { 'Content-Type': XML_TYPE } });
}
