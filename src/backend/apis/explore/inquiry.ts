import type { Field } from '../../../protocol/dataset.js';
import { ApiError } from '../../../protocol/errors.js';
import { MAX_GROUPS, MAX_PAGE_ROWS } from '../../../protocol/explore.js';
import { hasAnnotation } from '../../../protocol/fields.js';
import { PAGING_LIMIT } from '../../../protocol/limits.js';
import { collatorFor } from '../../query/collation.js';
import { allOf } from '../../query/filter.js';
import { Selection } from '../../query/selection.js';
import { readCriteria, readZone, searchedFields } from '../../routes/criteria.js';
import { RequestParameters } from '../../routes/parameters.js';
import type { Table } from '../../table/table.js';
import { filterOf } from '../expression/condition.js';
import type { Scope } from '../expression/expression.js';
import { readFacetSettings, type FacetSettings } from './facet-settings.js';
import { FUNCTIONS } from './odsql/functions.js';
import { OdsqlParser } from './odsql/parse.js';
import { PLACE_PREDICATES } from './odsql/place-predicates.js';
import { isGrouped, withoutAliases, type Page, type Statement } from './odsql/statement.js';
import { textPredicates } from './odsql/text-predicates.js';

const DEFAULT_LIMIT = 10;
const ALL = -1;

/** What is asked about: a dataset, or the catalog. */
export interface Subject {
  readonly table: Table;
  readonly language?: string;
  /** Where bare words are looked for, if not in the usual fields. */
  readonly searched?: (table: Table) => Field[];
  /** Further names for a field. */
  readonly synonyms?: (name: string) => string[];
}

/** A request's ODSQL clauses and refinements, applied to a table. */
export interface Inquiry {
  readonly scope: Scope;
  readonly statement: Statement;
  readonly selection: Selection;
  readonly facets: readonly FacetSettings[];
}

export function readInquiry(subject: Subject, parameters: RequestParameters): Inquiry {
  const facets = readFacetSettings(parameters);
  const table = withHierarchies(subject.table, facets);
  const searched = (subject.searched ?? searchedFields)(table);
  const namesOf = ({ name }: Field) => [name, ...(subject.synonyms?.(name) ?? [])];
  const scope: Scope = {
    table,
    fields: new Map(table.fields.flatMap((field) => namesOf(field).map((name) => [name, field] as const))),
    zone: readZone(parameters),
    collator: collatorFor(parameters.text('lang') ?? subject.language),
    functions: FUNCTIONS,
    predicates: { ...PLACE_PREDICATES, ...textPredicates(searched) },
  };

  const clauses = (key: string) => parameters.all(key).filter((text) => text.trim() !== '');
  const parserOf = (key: string) => (clauses(key)[0] ? new OdsqlParser(clauses(key).join(), scope.zone) : undefined);
  const statement: Statement = {
    select: parserOf('select')?.items() ?? [],
    groupBy: parserOf('group_by')?.items() ?? [],
    orderBy: parserOf('order_by')?.orderings() ?? [],
  };
  const conditions = clauses('where').map((text) => {
    const term = new OdsqlParser(text, scope.zone).where();
    return filterOf(
      withoutAliases(term, statement.select, (name) => scope.fields.has(name)),
      scope,
    );
  });

  const criteria = readCriteria(table, asVersionOne(parameters, scope, facets), { searched });
  const selection = new Selection(table, { ...criteria, filter: allOf([criteria.filter, ...conditions]) });
  return { scope, statement, selection, facets };
}

/** The page of a listing. It comes with the position that paging may not pass. */
export function readPage(parameters: RequestParameters, statement: Statement): Page & { readonly reach: number } {
  const [max, reach] = isGrouped(statement) ? [MAX_GROUPS, MAX_GROUPS] : [MAX_PAGE_ROWS, PAGING_LIMIT];
  const offset = parameters.integer('offset', { min: 0, max: reach }) ?? 0;
  const asked = parameters.integer('limit', { min: ALL, max }) ?? DEFAULT_LIMIT;
  const limit = asked === ALL ? Math.min(max, reach - offset) : asked;
  if (offset + limit <= reach) return { offset, limit, reach };
  const message = `"offset" plus "limit" may not pass ${reach.toLocaleString('en')}. Use an export to get more.`;
  throw new ApiError('bad-request', message);
}

export function readExportPage(parameters: RequestParameters): Page {
  const limit = parameters.integer('limit', { min: ALL }) ?? ALL;
  return { offset: parameters.integer('offset', { min: 0 }) ?? 0, limit: limit === ALL ? Infinity : limit };
}

/** Adds the v1 spelling of `qv1`, `refine`, `exclude` and disjunctive facets, which the engine reads. */
function asVersionOne(
  parameters: RequestParameters,
  scope: Scope,
  facets: readonly FacetSettings[],
): RequestParameters {
  const refinements = ['refine', 'exclude'].flatMap((kind) =>
    parameters.all(kind).map((text) => {
      const [, name, value] = /^`?([^:`]+)`?:(.+)$/s.exec(text) ?? [];
      if (!name || !value) throw new ApiError('bad-request', `"${kind}" must be written field:value, not "${text}".`);
      const path = /^".+"$/s.test(value) ? value.slice(1, -1).replace(/\\(["\\])/g, '$1') : value;
      return [`${kind}.${scope.fields.get(name)?.name ?? name}`, path] as const;
    }),
  );
  const disjunctions = scope.table.fields.flatMap((field) => {
    const asked = facets.find(({ name }) => scope.fields.get(name) === field)?.disjunctive;
    return (asked ?? hasAnnotation(field, 'disjunctive')) ? [[`disjunctive.${field.name}`, 'true'] as const] : [];
  });
  const queries = parameters.all('qv1').map((query) => ['q', query] as const);
  return new RequestParameters([...disjunctions, ...parameters.entries(), ...refinements, ...queries]);
}

function withHierarchies(table: Table, facets: readonly FacetSettings[]): Table {
  if (!facets.some(({ hierarchy }) => hierarchy)) return table;
  const fields = table.fields.map((field) => {
    const hierarchy = facets.find(({ name }) => name === field.name)?.hierarchy;
    const others = field.annotations?.filter(({ name }) => name !== 'hierarchical') ?? [];
    return hierarchy ? { ...field, annotations: [...others, ...hierarchy] } : field;
  });
  return { ...table, fields };
}
