import { DataFactory, type NamedNode, type Quad, type Quad_Graph } from 'n3';
import type { Call } from '../../routes/route.js';
import { addressOf } from '../publishing.js';
import { XSD, iri, type Value } from './triples.js';

export const PAGE_SIZE = 1000;
export const POSITIONS = ['subject', 'predicate', 'object'] as const;

export const PREFIXES = {
  rdf: 'http://www.w3.org/1999/02/22-rdf-syntax-ns#',
  hydra: 'http://www.w3.org/ns/hydra/core#',
  void: 'http://rdfs.org/ns/void#',
  foaf: 'http://xmlns.com/foaf/0.1/',
  xsd: XSD,
};
type Name = `${keyof typeof PREFIXES}:${string}`;

const term = (name: Name) => iri(name.replace(/^(\w+):/, (_, prefix: keyof typeof PREFIXES) => PREFIXES[prefix]));
const integer = (value: number) => DataFactory.literal(String(value), term('xsd:integer'));

export interface Fragment {
  readonly datasetid: string;
  /** From 1. */
  readonly page: number;
  readonly total: number;
  /** Whether the format can keep the controls in a graph of their own, apart from the data. */
  readonly hasGraphs: boolean;
}

/** What a client needs in order to plan a query: the count, the other pages, and the form for any other pattern. */
export function controlsOf(call: Call, { datasetid, page, total, hasGraphs }: Fragment): Quad[] {
  const path = `api/tpf/${encodeURIComponent(datasetid)}/`;
  const { pathname, search } = new URL(call.request.url);
  // A client finds the controls under the very address that it asked for.
  const self = iri(call.baseUrl + pathname.slice(1) + search);
  const part = (name: string) => iri(`${call.baseUrl}${path}#${name}`);
  const pageAt = (number: number) =>
    iri(addressOf(call, path, [...call.parameters.without('page').entries(), ['page', String(number)]]));
  const root = addressOf(call, path);
  const template = `${root}{${root.includes('?') ? '&' : '?'}${POSITIONS.join()}}`;

  const graph: Quad_Graph = hasGraphs ? iri(`${self.value}#metadata`) : DataFactory.defaultGraph();
  const about = (subject: NamedNode, properties: Readonly<Partial<Record<Name, Value | Value[] | false>>>) =>
    Object.entries(properties).flatMap(([name, values]) =>
      [values || []].flat().map((value) => DataFactory.quad(subject, term(name as Name), value, graph)),
    );

  return [
    ...(graph.termType === 'NamedNode' ? about(graph, { 'foaf:primaryTopic': self }) : []),
    ...about(part('dataset'), {
      'rdf:type': [term('void:Dataset'), term('hydra:Collection')],
      'void:subset': self,
      'hydra:search': part('search'),
    }),
    ...about(part('search'), {
      'hydra:template': DataFactory.literal(template),
      'hydra:variableRepresentation': term('hydra:ExplicitRepresentation'),
      'hydra:mapping': POSITIONS.map(part),
    }),
    ...POSITIONS.flatMap((name) =>
      about(part(name), { 'hydra:variable': DataFactory.literal(name), 'hydra:property': term(`rdf:${name}`) }),
    ),
    ...about(self, {
      'rdf:type': term('hydra:PartialCollectionView'),
      'void:subset': self,
      'void:triples': integer(total),
      'hydra:totalItems': integer(total),
      'hydra:itemsPerPage': integer(PAGE_SIZE),
      'hydra:first': pageAt(1),
      'hydra:previous': page > 1 && pageAt(page - 1),
      'hydra:next': page * PAGE_SIZE < total && pageAt(page + 1),
    }),
  ];
}
