import type { ReadingReport, ReadingWarning } from '../../../protocol/reading.js';
import type { Dictionary } from '../../table/dictionary.js';
import type { Bytes } from '../bytes.js';
import type { Job } from '../job.js';
import { fileError, quote, quoteSome, suggestion } from '../messages.js';
import type { ReadSettings } from '../settings.js';

/** A column as it is written, before it has a type. Each distinct text is kept once, and so examined once. */
export interface RawColumn {
  readonly header: string;
  /** Per row, the code of its text. 0 is an empty cell. */
  readonly codes: Uint32Array;
  readonly dictionary: Dictionary;
  /** Set if the format stored some cells as numbers. Where one has decimals, a point never groups thousands. */
  readonly trueNumbers?: 'whole' | 'decimal';
  /** What joins the items of cells that were lists. */
  readonly listSeparator?: string;
}

/** What every reader gives, whatever the format. */
export interface RawTable {
  readonly source: Pick<ReadingReport, 'format' | 'encoding' | 'separator' | 'headerLine' | 'sheet' | 'layer'>;
  readonly columns: readonly RawColumn[];
  /** Per row, its line in the file, or its position in a format without lines. */
  readonly lines: Uint32Array;
  /** Per row, the unchecked geometry of a map format. */
  readonly geometries?: readonly unknown[];
  /** The coordinate system that the file declares. */
  readonly crs?: string;
  readonly warnings: readonly ReadingWarning[];
}

export interface ReadContext {
  readonly settings: ReadSettings;
  readonly job: Job;
  /** By extension, the files that stand beside a Shapefile that is not zipped. */
  readonly companions?: ReadonlyMap<string, Bytes>;
}

/** The sheets or layers to read: the one that the settings name, or else all. */
export function chooseParts<Part extends { readonly name: string }>(
  parts: readonly Part[],
  settings: ReadSettings,
  kind: 'sheet' | 'layer',
): readonly Part[] {
  const wanted = settings[kind];
  if (wanted === undefined) return parts;
  const chosen = parts.find(({ name }) => name === wanted);
  if (chosen) return [chosen];
  const names = parts.map(({ name }) => name);
  throw fileError(`It has no ${kind} ${quote(wanted)}, only ${quoteSome(names, 20)}.${suggestion(wanted, names)}`);
}
