export function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Three significant digits. */
export const figure = (number) => number.toLocaleString('en', { maximumSignificantDigits: 3 });

/** Prints rows of cells as a Markdown table, the first being its header. */
export function printTable(rows) {
  const cells = rows.map((row) => row.map((cell) => (typeof cell === 'number' ? figure(cell) : cell)));
  const widths = cells[0].map((_, column) => Math.max(...cells.map((row) => row[column].length)));
  const [header, ...body] = cells.map((row) => row.map((cell, column) => cell.padEnd(widths[column])));
  const lines = [header, widths.map((width) => '-'.repeat(width)), ...body].map((row) => `| ${row.join(' | ')} |`);
  console.log(`\n${lines.join('\n')}`);
}

/** Each target is `{ name, value }` with `atLeast` or `atMost`. */
export function printTargets(targets) {
  const rows = targets.map(({ name, value, atLeast, atMost }) => {
    const isMet = atLeast === undefined ? value <= atMost : value >= atLeast;
    return [name, value, atLeast === undefined ? `at most ${atMost}` : `at least ${atLeast}`, isMet ? 'met' : 'MISSED'];
  });
  printTable([['Measure', 'Result', 'Target', ''], ...rows]);
}
