import { DOMParser, onErrorStopParsing, type Element } from '@xmldom/xmldom';
import { messageOf } from '../../../protocol/errors.js';
import { MAX_QUERY_DEPTH, MAX_QUERY_LENGTH } from '../../../protocol/limits.js';
import { OwsError } from './exceptions.js';

/** An element, by its names without their prefixes: clients mix up the namespaces of one standard's versions. */
export interface XmlNode {
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly children: readonly XmlNode[];
  /** Its own text, without that of its children. */
  readonly text: string;
}

/** Refuses a document type, which is the only place in which an entity could be declared. */
export function readXml(text: string, locator?: string): XmlNode {
  const refuse = (message: string) => new OwsError('OperationParsingFailed', locator, message);
  if (/<!(DOCTYPE|ENTITY)/i.test(text)) throw refuse('A request may declare no document type and no entity.');
  if (text.split(/[<=]/, MAX_QUERY_LENGTH + 1).length > MAX_QUERY_LENGTH) {
    throw refuse(`A request may have at most ${MAX_QUERY_LENGTH.toLocaleString('en')} tags and attributes.`);
  }

  function simplify(element: Element, depth: number): XmlNode {
    if (depth > MAX_QUERY_DEPTH) throw refuse(`A request may be nested at most ${MAX_QUERY_DEPTH} levels deep.`);
    const nodes = [...element.childNodes];
    const attributes = [...element.attributes].filter(({ name }) => !name.startsWith('xmlns'));
    const texts = nodes.filter((node) => [node.TEXT_NODE, node.CDATA_SECTION_NODE].includes(node.nodeType as 3));
    return {
      name: withoutPrefix(element.tagName),
      attributes: new Map(attributes.map(({ name, value }) => [withoutPrefix(name), value])),
      children: nodes.flatMap((node) =>
        node.nodeType === node.ELEMENT_NODE ? simplify(node as Element, depth + 1) : [],
      ),
      text: texts.map(({ nodeValue }) => nodeValue).join(''),
    };
  }

  // Filters in an address often use these prefixes without declaring them.
  const xmlns = Object.fromEntries(['ogc', 'fes', 'gml'].map((prefix) => [prefix, `urn:${prefix}`]));
  let root: Element;
  try {
    const parser = new DOMParser({ onError: onErrorStopParsing, xmlns });
    root = parser.parseFromString(text.trim(), 'text/xml').documentElement!;
  } catch (error) {
    throw refuse(`The XML is malformed: ${messageOf(error).slice(0, 200)}`);
  }
  return simplify(root, 0);
}

export function childrenNamed({ children }: XmlNode, ...names: string[]): XmlNode[] {
  return children.filter(({ name }) => names.includes(name));
}

export function textsOf(node: XmlNode, ...path: string[]): string[] {
  const found = path.reduce((nodes, name) => nodes.flatMap((parent) => childrenNamed(parent, name)), [node]);
  return found.map(({ text }) => text.trim());
}

export const withoutPrefix = (name: string): string => name.slice(name.lastIndexOf(':') + 1);
