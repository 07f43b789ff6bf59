import type { Annotation } from '../../../protocol/dataset.js';
import { FACET_SORTS, MAX_FACET_LIMIT, type FacetSort } from '../../query/facets.js';
import { RequestParameters } from '../../routes/parameters.js';
import { TermScanner, keyword } from '../expression/term-scanner.js';

const SETTING = keyword('name|disjunctive|hierarchical|separator|sort|limit');

/** What is left out follows the publisher's settings. */
export interface FacetSettings {
  readonly name: string;
  readonly disjunctive?: boolean;
  /** Stands in for the field's own `hierarchical` annotation. */
  readonly hierarchy?: readonly Annotation[];
  readonly sort?: FacetSort;
  readonly limit?: number;
}

/** Reads each `facet`: a field's name, or `facet(name="f", disjunctive=true, …)`. */
export function readFacetSettings(parameters: RequestParameters): FacetSettings[] {
  return parameters
    .all('facet')
    .flatMap((text) => (/^\s*facet\s*\(/i.test(text) ? parseCall(text) : text.split(',').map(namedFacet)));
}

const namedFacet = (name: string): FacetSettings => ({ name: name.replaceAll('`', '').trim() });

function parseCall(text: string): FacetSettings {
  const scanner = new TermScanner(text);
  scanner.take(/facet\s*\(/iy);
  const readSetting = () => {
    const key = scanner.expect(SETTING, 'name, disjunctive, hierarchical, separator, sort or limit').text;
    scanner.expect(/=/y, '"="');
    return [key.toLowerCase(), (scanner.takeQuoted() ?? scanner.expect(/[^\s,)]+/y, 'a value')).text] as const;
  };
  const given = new RequestParameters(scanner.whole(() => scanner.bracketed(readSetting)));
  const flag = (key: string) => (given.text(key) === undefined ? undefined : given.flag(key));
  const isHierarchical = flag('hierarchical');
  const hierarchy = isHierarchical ? [{ name: 'hierarchical', args: [given.text('separator') ?? '/'] }] : [];
  return {
    ...namedFacet(given.text('name') ?? scanner.fail('A facet needs a name.', 0)),
    disjunctive: flag('disjunctive'),
    hierarchy: isHierarchical === undefined ? undefined : hierarchy,
    sort: given.choice('sort', FACET_SORTS),
    limit: given.integer('limit', { min: 0, max: MAX_FACET_LIMIT }),
  };
}
