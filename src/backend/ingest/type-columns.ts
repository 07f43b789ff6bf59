import { scanPositions, scanShapes, type PlaceScan } from './places/place-columns.js';
import type { RawTable, ReadContext } from './raw/raw-table.js';
import { scanDates, settleDates, type DateScan, type DateSettings } from './values/dates.js';
import type { Draft, Typed } from './values/draft.js';
import { isMissing } from './values/missing.js';
import { scanNumbers, settleNumbers, type NumberScan } from './values/numbers.js';
import { unanimous, winner, type ScanContext } from './values/scan.js';
import { readBooleans, readTexts } from './values/texts.js';
import { isAboutTime } from './values/topics.js';

type Finding = NumberScan | DateScan | PlaceScan | Typed | undefined;

export interface TypingContext extends ReadContext {
  readonly source: RawTable['source'];
  /** The columns that are known by their headers to hold latitudes or longitudes. */
  readonly degrees: readonly Draft[];
}

/** Gives each column its type. All are examined first, since one may show how the others are written. */
export async function typeColumns(drafts: readonly Draft[], context: TypingContext): Promise<(Typed | PlaceScan)[]> {
  const { settings, job, source } = context;
  const findings: Finding[] = [];
  for (const draft of drafts) {
    findings.push(await examine(draft, context));
    job.advance('typing', findings.length / (drafts.length + 1));
  }
  const votesOn = (kind: string) =>
    findings.flatMap((finding) => (finding && 'votes' in finding && finding.kind === kind ? finding.votes : []));
  const [decimalSide, dateSide] = [unanimous(votesOn('numbers')), unanimous(votesOn('dates'))];
  const hasPoints = votesOn('numbers').some((votes) => winner(votes) === 'first');

  const settle = (draft: Draft, finding: Finding) => {
    if (!finding || !('votes' in finding)) return finding;
    if (finding.kind === 'dates') return settleDates(draft, finding, dateSettings(draft, context), dateSide);
    const stated = draft.listed?.decimal_separator ?? settings.decimal_separator;
    return settleNumbers(draft, finding, { stated, inFile: decimalSide, hasPoints, separator: source.separator });
  };
  const results: (Typed | PlaceScan)[] = [];
  for (const draft of drafts) {
    results.push(settle(draft, findings.shift()) ?? readTexts(draft, !settings.missing));
    if (job.isDueToPause) await job.pause();
  }
  return results;
}

function dateSettings({ listed }: Draft, { settings }: ReadContext): DateSettings {
  return { order: listed?.date_order ?? settings.date_order, timezone: settings.timezone };
}

/** Gives nothing for a column of text. */
async function examine(draft: Draft, context: TypingContext): Promise<Finding> {
  const scanning: ScanContext = { job: context.job, isMissing: context.settings.missing ? () => false : isMissing };
  const numbers = () => scanNumbers(draft, context.degrees.includes(draft), scanning);
  const dates = () => scanDates(draft, dateSettings(draft, context), scanning);
  const booleans = () => readBooleans(draft, scanning);
  const positions = () => scanPositions(draft, scanning);
  const shapes = () => scanShapes(draft, scanning);

  switch (draft.listed?.type) {
    case 'text':
    case 'file':
      return undefined;
    case 'int':
    case 'double':
      return numbers();
    case 'date':
    case 'datetime':
      return dates();
    case 'boolean':
      return booleans();
    case 'geo_point_2d':
    case 'geo_shape':
      return (await shapes()) ?? positions();
    case undefined:
      if (draft.raw.listSeparator) return undefined;
      // Under a header such as "date", 20240309 is one.
      if (isAboutTime(draft)) return (await dates()) ?? (await numbers()) ?? booleans();
      return (await numbers()) ?? (await dates()) ?? (await booleans()) ?? (await positions()) ?? shapes();
  }
}
