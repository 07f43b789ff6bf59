const QUOTE = '"';
const SEPARATOR = ';';
const LINE_FEED = '\n';

/** Splits an API's CSV into rows as its pieces arrive. It knows that one dialect only, which keeps it small and quick. */
export class CsvRows {
  readonly #onRow: (cells: readonly string[]) => void;
  #rest = '';

  constructor(onRow: (cells: readonly string[]) => void) {
    this.#onRow = onRow;
  }

  push(piece: string): void {
    const text = this.#rest + piece;
    let start = 0;
    let quote = text.indexOf(QUOTE);
    for (let end = text.indexOf(LINE_FEED); end >= 0; end = text.indexOf(LINE_FEED, start)) {
      const hasQuotes = quote >= 0 && quote < end;
      // A line feed between quotes belongs to its cell.
      while (quote >= 0 && quote < end) {
        const closing = text.indexOf(QUOTE, quote + 1);
        if (closing < 0) end = -1;
        else if (closing > end) end = text.indexOf(LINE_FEED, closing);
        quote = text.indexOf(QUOTE, closing + 1);
      }
      if (end < 0) break;
      const line = text.slice(start, text[end - 1] === '\r' ? end - 1 : end);
      if (line) this.#onRow(hasQuotes ? quotedCells(line) : line.split(SEPARATOR));
      start = end + 1;
    }
    this.#rest = text.slice(start);
  }

  end(): void {
    this.push(LINE_FEED);
  }
}

function quotedCells(line: string): string[] {
  const cells: string[] = [];
  for (let start = 0; start <= line.length;) {
    const isQuoted = line[start] === QUOTE;
    let end = isQuoted ? line.indexOf(QUOTE, start + 1) : start;
    while (isQuoted && end >= 0 && line[end + 1] === QUOTE) end = line.indexOf(QUOTE, end + 2);
    end = end < 0 ? -1 : line.indexOf(SEPARATOR, end);
    if (end < 0) end = line.length;
    cells.push(isQuoted ? line.slice(start + 1, end - 1).replaceAll('""', QUOTE) : line.slice(start, end));
    start = end + 1;
  }
  return cells;
}
