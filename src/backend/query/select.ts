import { digestTest } from '../geo/digest.js';
import { geometryTypeAt } from '../geo/places.js';
import { keepInArea } from '../geo/select-area.js';
import { sequence } from '../table/arrays.js';
import { textFacetIndex } from '../table/facet-index.js';
import { memo } from '../table/memo.js';
import { findRecord } from '../table/record-ids.js';
import { columnOf } from '../table/schema.js';
import type { Column, Table, TextColumn } from '../table/table.js';
import type { Filter, WordsFilter } from './filter.js';
import { bucketsOf } from './grouping.js';
import { matchExact, matchNodes, matchStart, matchWords, type Matches } from './match-text.js';
import { NO_ROWS, allRows, keepCodes, keepRange, keepRows, union, without, type Rows } from './rows.js';

/** The rows that pass a filter. Each condition looks only at the rows that those before it have left. */
export function selectRows(table: Table, filter: Filter, rows: Rows = allRows(table)): Rows {
  if (rows.length === 0) return rows;
  switch (filter.kind) {
    case 'and':
      return filter.filters.reduce((left, part) => selectRows(table, part, left), rows);
    case 'or':
      return filter.filters.reduce((found, part) => union(found, selectRows(table, part, rows)), NO_ROWS);
    case 'not':
      return without(rows, selectRows(table, filter.filter, rows));
    case 'words':
      return keepWords(table, filter, rows);
    case 'exact': {
      const column = columnOf(table, filter.field, 'text');
      return keepCodes(rows, column.codes, matchExact(column, filter.field, filter.value));
    }
    case 'starts-with': {
      const { codes, dictionary } = columnOf(table, filter.field, 'text');
      return keepCodes(rows, codes, matchStart(dictionary, filter.prefix));
    }
    case 'paths': {
      const column = columnOf(table, filter.field, 'text');
      return keepMatches(rows, column, matchNodes(textFacetIndex(column, filter.field), filter.paths));
    }
    case 'range':
      return keepRange(rows, columnOf(table, filter.field, 'number').values, filter.min, filter.max);
    case 'missing':
      return keepRows(rows, missingTest(table.columns.get(filter.field.name)!));
    case 'record': {
      const row = findRecord(table, filter.id);
      return row !== undefined && rows.includes(row) ? Uint32Array.of(row) : NO_ROWS;
    }
    case 'area':
      return keepInArea(rows, columnOf(table, filter.field, 'point', 'shape'), filter.area);
    case 'geometry-type': {
      const column = columnOf(table, filter.field, 'point', 'shape');
      return keepRows(rows, (row) => geometryTypeAt(column, row)?.toLowerCase() === filter.type);
    }
    case 'digest':
      return keepRows(rows, digestTest(columnOf(table, filter.field, 'point', 'shape'), filter.digest));
    case 'test':
      return keepRows(rows, filter.test);
  }
}

/** The rows of each value of a facet. */
const postingsOf = memo(({ codes, dictionary }: TextColumn) =>
  bucketsOf({ rows: sequence(codes.length), groups: codes, size: dictionary.ends.length }),
);

/** One scan is quicker than building postings, so the first answer does without them. */
const scannedColumns = new WeakSet<TextColumn>();

/** Most requests start from one value of one facet, whose rows are then looked up rather than looked for. */
function keepMatches(rows: Rows, column: TextColumn, matches: Matches): Rows {
  const code = matches.indexOf(1);
  const isLookup = rows.length === column.codes.length && code > 0 && !matches.includes(1, code + 1);
  if (isLookup && scannedColumns.has(column)) return postingsOf(column)(code);
  if (isLookup) scannedColumns.add(column);
  return keepCodes(rows, column.codes, matches);
}

function keepWords(table: Table, filter: WordsFilter, rows: Rows): Rows {
  return filter.fields.reduce((found, field) => {
    const { codes, dictionary } = columnOf(table, field, 'text');
    const matches = matchWords(dictionary, filter);
    return matches ? union(found, keepCodes(rows, codes, matches)) : found;
  }, NO_ROWS);
}

function missingTest(column: Column): (row: number) => boolean {
  switch (column.kind) {
    case 'text':
      return (row) => column.codes[row] === 0;
    case 'number':
      return (row) => Number.isNaN(column.values[row]);
    case 'point':
      return (row) => Number.isNaN(column.latitudes[row]);
    case 'shape':
      return (row) => !column.geometries[row];
  }
}
