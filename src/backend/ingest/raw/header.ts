import { isMissing } from '../values/missing.js';
import { plainDigits } from '../values/digits.js';

/** One of the first rows that are not empty, with its cells trimmed. */
export interface SampleRow {
  readonly line: number;
  readonly cells: readonly string[];
  readonly followsGap: boolean;
}

export interface Header {
  /** Empty when the table has no header. */
  readonly labels: readonly string[];
  readonly line: number | undefined;
  /** The rows above it, and a row of units below it, which are not data. */
  readonly notes: readonly SampleRow[];
}

type Kind = 'empty' | 'text' | 'year' | 'number' | 'date';

/** How many rows of notes as wide as the table may stand above it. */
const MOST_WIDE_NOTES = 20;
const ROWS_COMPARED = 20;

const filled = ({ cells }: SampleRow) => cells.filter(Boolean).length;
const isComment = ({ cells: [first = ''] }: SampleRow) => /^(#+|\/\/)( (?!of )|$)/.test(first) && first.length > 1;

/** Finds the header among titles and notes. */
export function findHeader(rows: readonly SampleRow[]): Header {
  // The median, so that neither titles nor a few ragged rows set the width.
  const widths = rows.map((row) => (isComment(row) ? 0 : filled(row))).filter((count) => count > 1);
  const width = widths.sort((a, b) => a - b)[widths.length >> 1] ?? 1;
  const isWide = (row: SampleRow) => filled(row) > width / 2 && !(isComment(row) && filled(row) < width);
  let index = Math.max(0, rows.findIndex(isWide));
  for (let later = index + 1; later < Math.min(rows.length, MOST_WIDE_NOTES); later++) {
    if (isBetterHeader(rows, index, later)) index = later;
  }

  const row = rows[index];
  if (!row) return { labels: [], line: undefined, notes: [] };
  const above = row.followsGap ? undefined : rows[index - 1];
  const notes = rows.slice(0, index);
  const spansColumns = above?.cells.slice(1).some(Boolean) ?? false;
  const isData = isLikeRowsBelow(rows, index);
  // A header with blank labels may be narrower than its rows.
  if (above && spansColumns && !isLabels(row) && (isData || filled(above) >= filled(row) - 1)) {
    return { labels: above.cells, line: above.line, notes: notes.slice(0, -1) };
  }
  if (isData) return { labels: [], line: undefined, notes };
  if (above && spansColumns && needsGroups(row, above)) {
    return { labels: underGroups(row, above), line: row.line, notes: notes.slice(0, -1) };
  }
  return { labels: row.cells, line: row.line, notes: isUnits(rows, index + 1) ? [...notes, rows[index + 1]!] : notes };
}

function kindOf(cell = ''): Kind {
  if (cell === '' || isMissing(cell)) return 'empty';
  const text = plainDigits(cell);
  if (/^(19|20)\d\d$/.test(text)) return 'year';
  if (/^\d{1,4}([-/.])\d\d?\1\d{1,4}\b/.test(text)) return 'date';
  return /^[-+(\p{Sc}]*\d[\d.,\s]*[%)\p{Sc}]?$/u.test(text) ? 'number' : 'text';
}

/** The commonest kind of each column, in the rows after this one. */
function kindsBelow(rows: readonly SampleRow[], index: number): Kind[] {
  const below = rows.slice(index + 1, index + 1 + ROWS_COMPARED);
  return rows[index]!.cells.map((_, column) => {
    const kinds = below.map(({ cells }) => kindOf(cells[column])).filter((kind) => kind !== 'empty');
    const countOf = (kind: Kind) => kinds.filter((other) => other === kind).length;
    return [...new Set(kinds)].sort((a, b) => countOf(b) - countOf(a))[0] ?? 'empty';
  });
}

function isLabels({ cells }: SampleRow): boolean {
  return cells.every((cell) => !['number', 'date'].includes(kindOf(cell)));
}

/** Whether a row has words above every column of figures, and there is such a column. */
function headsFigures(rows: readonly SampleRow[], index: number): boolean {
  const row = rows[index]!;
  const overFigures = kindsBelow(rows, index).flatMap((kind, column) =>
    kind === 'text' || kind === 'empty' ? [] : [{ kind, own: kindOf(row.cells[column]) }],
  );
  return (
    isLabels(row) &&
    overFigures.some(({ kind, own }) => own !== 'empty' && own !== kind) &&
    overFigures.every(({ kind, own }) => own !== kind)
  );
}

/** Whether what looked like the header is rather part of a block of notes, such as "Source:, Census". */
function isBetterHeader(rows: readonly SampleRow[], current: number, later: number): boolean {
  const [first, second] = [rows[current]!, rows[later]!];
  if (filled(second) < filled(first) || later === rows.length - 1 || !isLabels(second)) return false;
  const block = rows.slice(current, later);
  const isWidest = block.every((row) => filled(row) < filled(second));
  const isSetApart = second.followsGap && !rows.slice(later + 1, later + 4).every((row) => row.followsGap);
  const areKeys = block.every((row) => filled(row) === 1 || /:$|^#/.test(row.cells.find(Boolean) ?? ''));
  if (areKeys && (isWidest || isSetApart)) return true;
  if (isWidest && isSetApart) return true;
  const arePairs = block.every((row) => filled(row) <= 2) && second.cells.join() !== first.cells.join();
  return (isWidest || areKeys || (isSetApart && arePairs)) && headsFigures(rows, later);
}

/** Whether a row is plainly data: it has figures just where the rows below have, and they are not a scale of labels. */
function isLikeRowsBelow(rows: readonly SampleRow[], index: number): boolean {
  const row = rows[index]!;
  if (isLabels(row)) return false;
  const figures = row.cells.filter((cell) => kindOf(cell) === 'number').map(Number);
  const step = figures[1]! - figures[0]!;
  const isScale =
    step > 0 && figures.every((figure, at) => Number.isInteger(figure) && figure === figures[0]! + at * step);
  if (isScale && (figures.length > 2 || step === 1)) return false;
  const below = kindsBelow(rows, index);
  return (
    below.some((kind) => kind !== 'empty') &&
    row.cells.every((cell, column) => {
      const kinds = [kindOf(cell), below[column]];
      return kinds[0] === kinds[1] || kinds.includes('empty') || (kinds[0] === 'number' && kinds[1] === 'year');
    })
  );
}

/** Whether a row has words over two or more columns of figures and nothing else, or only bracketed words or tags. */
function isUnits(rows: readonly SampleRow[], index: number): boolean {
  const row = rows[index];
  if (!row || !headsFigures(rows, index)) return false;
  if (row.cells.every((cell) => /^(\(.*\)|\[.*\]|#[a-z].*|)$/.test(cell))) return true;
  const below = kindsBelow(rows, index);
  return filled(row) > 1 && row.cells.every((cell, column) => cell === '' || below[column] !== 'text');
}

/** Whether the labels make sense only with the row above, as "Men, Women, Men, Women" does under two years. */
function needsGroups(row: SampleRow, above: SampleRow): boolean {
  const labels = row.cells.filter(Boolean);
  // A label that is merged over both rows is in both, or only in the upper one.
  const spansBoth = (cell: string, column: number) => cell !== '' && [cell, ''].includes(row.cells[column] ?? '');
  return new Set(labels).size < labels.length || above.cells.some(spansBoth);
}

function underGroups(row: SampleRow, above: SampleRow): string[] {
  let group = '';
  return Array.from({ length: Math.max(row.cells.length, above.cells.length) }, (_, column) => {
    const [upper = '', lower = ''] = [above.cells[column], row.cells[column]];
    const isAlone = !lower || lower === upper;
    // A merged cell holds its text in its first column only.
    if (upper || isAlone) group = isAlone ? '' : upper;
    return isAlone ? upper : `${group} ${lower}`.trim();
  });
}
