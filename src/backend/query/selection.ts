import type { Field } from '../../protocol/dataset.js';
import type { Table } from '../table/table.js';
import type { TimeZone } from '../table/time-zone.js';
import { allOf, not, type Filter } from './filter.js';
import { pathsFilter, type Refinement } from './refinements.js';
import type { Rows } from './rows.js';
import { selectRows } from './select.js';

/** Everything in a request that decides which records match. */
export interface Criteria {
  readonly filter: Filter;
  readonly refinements: readonly Refinement[];
  readonly zone: TimeZone;
}

/** The records of a table that meet some criteria. */
export class Selection {
  readonly table: Table;
  readonly criteria: Criteria;
  readonly rows: Rows;

  /** What is left by everything but the disjunctive refinements, which each facet applies differently. */
  readonly #common: Rows;
  readonly #alternatives = new Map<Field, Filter>();

  constructor(table: Table, criteria: Criteria) {
    const required: Filter[] = [];
    for (const { field, refined, excluded, disjunctive } of criteria.refinements) {
      const matching = (paths: readonly string[]) => pathsFilter(field, paths, criteria.zone);
      if (!disjunctive) for (const path of new Set(refined)) required.push(matching([path]));
      else if (refined.length > 0) this.#alternatives.set(field, matching(refined));
      if (excluded.length > 0) required.push(not(matching(excluded)));
    }
    this.table = table;
    this.criteria = criteria;
    this.#common = selectRows(table, allOf([...required, criteria.filter]));
    this.rows = selectRows(table, allOf([...this.#alternatives.values()]), this.#common);
  }

  /** The rows that a facet counts. A disjunctive one ignores its own refinements, so that its other values stay. */
  rowsForFacet(field: Field): Rows {
    if (!this.#alternatives.has(field)) return this.rows;
    const others = [...this.#alternatives].flatMap(([other, filter]) => (other === field ? [] : filter));
    return selectRows(this.table, allOf(others), this.#common);
  }
}
