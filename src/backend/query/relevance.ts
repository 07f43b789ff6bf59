import { columnOf } from '../table/schema.js';
import type { Table } from '../table/table.js';
import type { Filter, WordsFilter } from './filter.js';
import { matchWords } from './match-text.js';
import { DESCENDING, byNumber, type Order } from './order.js';
import type { Rows } from './rows.js';
import type { Selection } from './selection.js';

/** Each term costs a pass over the matches, and later ones hardly change the order. */
const MAX_TERMS_SCORED = 8;

/**
 * Puts the best matches first, if the filter looks for words. Each term scores in its best field: a whole word beats
 * the start of one, and then a value that is little more than the term beats a long one.
 */
export function byRelevance({ table, criteria, rows }: Selection): Order[] {
  const terms = wantedTerms(criteria.filter).slice(0, MAX_TERMS_SCORED);
  if (terms.length === 0) return [];
  const totals = new Float64Array(table.rowCount);
  for (const term of terms) {
    const scores = scoreTerm(table, term, rows);
    for (let index = 0; index < rows.length; index++) totals[rows[index]!]! += scores[index]!;
  }
  return [byNumber(totals, DESCENDING)];
}

function wantedTerms(filter: Filter): WordsFilter[] {
  if (filter.kind === 'and' || filter.kind === 'or') return filter.filters.flatMap(wantedTerms);
  return filter.kind === 'words' ? [filter] : [];
}

function scoreTerm(table: Table, term: WordsFilter, rows: Rows): Float32Array {
  const scores = new Float32Array(rows.length);
  const termLength = term.words.join(' ').length;
  for (const field of term.fields) {
    const { codes, dictionary } = columnOf(table, field, 'text');
    const matches = matchWords(dictionary, term);
    if (!matches) continue;
    for (let index = 0; index < rows.length; index++) {
      const code = codes[rows[index]!]!;
      if (matches[code] === 0) continue;
      const share = Math.min(1, termLength / (dictionary.ends[code]! - dictionary.ends[code - 1]!));
      scores[index] = Math.max(scores[index]!, matches[code]! + share);
    }
  }
  return scores;
}
