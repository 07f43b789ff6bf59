import { counted } from '../backend/ingest/messages.js';
import type { Reading, ReadingProgress, ReadingReport, ReadingWarning } from '../protocol/reading.js';

const FIELDS_LISTED = 30;
const WIDTH = 100;
const CLEAR_LINE = '\r\x1b[K';

/** Where no terminal shows it, as in a log, progress gets a line of its own this seldom. */
const LOGGED_PROGRESS_MILLISECONDS = 5000;

interface Output {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(text: string): unknown;
}

/** Prints each dataset's report as it is read, and the progress of long readings. Give it to `onReading`. */
export function readingPrinter(output: Output = process.stderr): (reading: Reading) => void {
  const lastFailures = new Map<string, string>();
  let isShowingProgress = false;
  let loggedAt = Date.now();

  const showProgress = (file: string, progress: ReadingProgress) => {
    const line = printable(`Reading ${file}: ${formatProgress(progress)}`);
    if (progress.rows === 0 && !progress.bytes) {
      loggedAt = Date.now();
    } else if (output.isTTY) {
      output.write(CLEAR_LINE + line.slice(0, (output.columns || WIDTH) - 1));
      isShowingProgress = true;
    } else if (Date.now() - loggedAt > LOGGED_PROGRESS_MILLISECONDS) {
      output.write(`${line}\n`);
      loggedAt = Date.now();
    }
  };

  return (reading) => {
    if (reading.state === 'waiting') return;
    if (reading.state === 'reading') return showProgress(reading.file, reading.progress);
    if (isShowingProgress) output.write(CLEAR_LINE);
    isShowingProgress = false;
    // A file that fails is tried again at each request.
    const failure = reading.state === 'failed' ? reading.error : '';
    if (failure && failure === lastFailures.get(reading.datasetid)) return;
    lastFailures.set(reading.datasetid, failure);
    const lines =
      reading.state === 'failed'
        ? [`Error: ${failure}`]
        : formatReport(reading.file, reading.datasetid, reading.report);
    output.write(`${lines.map(printable).join('\n')}\n`);
  };
}

/** Headers and file names are untrusted, and a control character could command the terminal. */
const printable = (text: string) => text.replace(/\p{Cc}/gu, ' ');

function formatProgress({ rows, bytes = 0, fraction }: ReadingProgress): string {
  const amount = rows > 0 ? counted(rows, 'row') : `${(bytes / 1e6).toFixed(1)} MB`;
  return fraction === undefined ? amount : `${Math.floor(fraction * 100)}%, ${amount}`;
}

function formatReport(file: string, datasetid: string, report: ReadingReport): string[] {
  const { format, encoding, separator, headerLine, sheet, layer, crs, rows, fields, warnings } = report;
  const facts = [
    format,
    layer && `layer "${layer}"`,
    sheet && `sheet "${sheet}"`,
    encoding && `encoding ${encoding}`,
    separator && `separator ${JSON.stringify(separator)}`,
    headerLine && `header on line ${headerLine}`,
    crs && `converted from ${crs}`,
  ];
  const types = fields.slice(0, FIELDS_LISTED).map(({ name, type }) => `${name} (${type})`);
  if (fields.length > FIELDS_LISTED) types.push(`and ${fields.length - FIELDS_LISTED} more`);
  const unit = headerLine !== undefined || format === 'csv' || format === 'xlsx' ? 'line' : 'record';
  return [
    `${file}: dataset "${datasetid}", ${counted(rows, 'row')}`,
    `  ${facts.filter(Boolean).join(', ')}`,
    ...inLines(types),
    ...warnings.map((warning) => `  Warning${placeOf(warning, unit)}: ${warning.message}`),
  ];
}

function inLines(items: readonly string[]): string[] {
  const lines: string[] = [];
  for (const [index, item] of items.entries()) {
    const text = index < items.length - 1 ? `${item},` : item;
    const last = lines.at(-1);
    if (last === undefined || last.length + text.length >= WIDTH) lines.push(`  ${text}`);
    else lines[lines.length - 1] = `${last} ${text}`;
  }
  return lines;
}

function placeOf({ field, lines = [], count = lines.length }: ReadingWarning, unit: string): string {
  const more = count > lines.length ? ` and ${(count - lines.length).toLocaleString('en')} more` : '';
  const parts = [field, lines.length > 0 && `${unit}${count > 1 ? 's' : ''} ${lines.join(', ')}${more}`].filter(
    Boolean,
  );
  return parts.length > 0 ? ` (${parts.join(', ')})` : '';
}
