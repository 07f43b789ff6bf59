import type { ExploreFacet } from '../../../protocol/explore.js';
import { annotationValue } from '../../../protocol/fields.js';
import type { Facet } from '../../../protocol/responses.js';
import { DEFAULT_FACET_LIMIT, facetGroup, knownSort } from '../../query/facets.js';
import { requireFacetField } from '../../query/refinements.js';
import { jsonReply } from '../../routes/replies.js';
import type { Call } from '../../routes/route.js';
import type { FacetSettings } from './facet-settings.js';
import { readInquiry, type Subject } from './inquiry.js';
import { linksOf } from './links.js';

/** `published` is what is listed when the request names no facet: by name, the order that the publisher chose. */
export function facetsReply(
  { parameters }: Call,
  subject: Subject,
  parentUrl: string,
  published: ReadonlyMap<string, string | undefined>,
): Response {
  const { scope, selection, facets: asked } = readInquiry(subject, parameters);
  const wanted = asked.length > 0 ? asked : [...published.keys()].map((name): FacetSettings => ({ name }));
  const facets = [...new Map(wanted.map((settings) => [settings.name, settings])).values()].map((settings) => {
    const { name, limit = DEFAULT_FACET_LIMIT } = settings;
    const field = requireFacetField(scope.table, scope.fields.get(name)?.name ?? name);
    const usual = published.get(name) ?? annotationValue(field, 'facetsort');
    const sort = settings.sort ?? knownSort(usual);
    return {
      name,
      facets: facetGroup(selection, { field, sort, limit, collator: scope.collator }).facets.map(present),
    };
  });
  return jsonReply({ links: linksOf(`${parentUrl}/facets`), facets }, parameters);
}

function present({ name, path, count, state, facets }: Facet): ExploreFacet {
  return { name, value: path, count: state === 'excluded' ? undefined : count, state, facets: facets?.map(present) };
}
