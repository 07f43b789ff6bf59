import { DataFactory, Writer } from 'n3';
import { XML_DECLARATION, escapeXml } from './xml.js';

const PREFIXES = {
  dcat: 'http://www.w3.org/ns/dcat#',
  dct: 'http://purl.org/dc/terms/',
  foaf: 'http://xmlns.com/foaf/0.1/',
  rdf: 'http://www.w3.org/1999/02/22-rdf-syntax-ns#',
  rdfs: 'http://www.w3.org/2000/01/rdf-schema#',
  skos: 'http://www.w3.org/2004/02/skos/core#',
  vcard: 'http://www.w3.org/2006/vcard/ns#',
  xsd: 'http://www.w3.org/2001/XMLSchema#',
};

export type Name = `${keyof typeof PREFIXES}:${string}`;

/** A bare address, a literal, or a resource that is described in its turn. */
export type Value = URL | Resource | { readonly text: string; readonly datatype?: Name };

export interface Resource {
  readonly address: URL;
  readonly type: Name;
  readonly properties: Readonly<Partial<Record<Name, readonly Value[]>>>;
}

export function writeTurtle(root: Resource): string {
  const node = (address: string) => DataFactory.namedNode(address);
  const term = (value: Value) =>
    'text' in value
      ? DataFactory.literal(value.text, value.datatype && node(expand(value.datatype)))
      : node(iriOf(value));
  const writer = new Writer({ prefixes: PREFIXES });
  for (const resource of resourcesFrom(root)) {
    const subject = node(iriOf(resource));
    writer.addQuad(subject, node(expand('rdf:type')), node(expand(resource.type)));
    for (const [name, value] of statementsOf(resource)) writer.addQuad(subject, node(expand(name)), term(value));
  }
  let turtle = '';
  writer.end((_, result: string) => (turtle = result));
  return turtle;
}

export function writeRdfXml(root: Resource): string {
  const property = ([name, value]: readonly [Name, Value]) => {
    if (!('text' in value)) return `    <${name} rdf:resource="${escapeXml(iriOf(value))}"/>\n`;
    const datatype = value.datatype ? ` rdf:datatype="${expand(value.datatype)}"` : '';
    return `    <${name}${datatype}>${escapeXml(value.text)}</${name}>\n`;
  };
  const descriptions = resourcesFrom(root).map((resource) => {
    const properties = statementsOf(resource).map(property).join('');
    return `  <${resource.type} rdf:about="${escapeXml(iriOf(resource))}">\n${properties}  </${resource.type}>\n`;
  });
  const namespaces = Object.entries(PREFIXES).map(([prefix, address]) => `\n  xmlns:${prefix}="${address}"`);
  return `${XML_DECLARATION}<rdf:RDF${namespaces.join('')}>\n${descriptions.join('')}</rdf:RDF>\n`;
}

function expand(name: Name): string {
  return name.replace(/^(\w+):/, (_, prefix: keyof typeof PREFIXES) => PREFIXES[prefix]);
}

/** An address may keep a few characters that an IRI may not. */
function iriOf(value: URL | Resource): string {
  return (value instanceof URL ? value : value.address).href.replace(/[ "<>\\^`{|}]/g, encodeURIComponent);
}

function statementsOf({ properties }: Resource): (readonly [Name, Value])[] {
  return Object.entries(properties).flatMap(([name, values = []]) =>
    values.map((value) => [name as Name, value] as const),
  );
}

/** Every resource that the root leads to, once each. */
function resourcesFrom(root: Resource): Resource[] {
  const found = new Map([[iriOf(root), root]]);
  for (const resource of found.values()) {
    for (const [, value] of statementsOf(resource)) if ('type' in value) found.set(iriOf(value), value);
  }
  return [...found.values()];
}
