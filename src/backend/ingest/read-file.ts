import { ApiError, messageOf } from '../../protocol/errors.js';
import type { Bytes } from './bytes.js';
import { fileError } from './messages.js';
import type { RawTable, ReadContext } from './raw/raw-table.js';
import { recogniseContainer, recogniseText } from './recognise.js';
import { inflate } from './streams.js';
import { decodeText } from './text/decode.js';
import { typeTable, type ReadTable } from './type-table.js';

/** Enough for a gzipped zip of workbooks. An archive can be made to hold itself. */
const DEEPEST_NESTING = 3;

/** Reads the tables in a file, whatever its name says: one, or one for each sheet or layer. */
export async function readFile(bytes: Bytes, context: ReadContext): Promise<ReadTable[]> {
  try {
    const tables: ReadTable[] = [];
    for (const raw of withData(await readRaw(bytes, context, 0))) {
      // Listed fields describe the first table. The others take those that they have.
      tables.push(await typeTable(raw, context, tables.length === 0));
    }
    return tables;
  } catch (error) {
    throw error instanceof ApiError
      ? error
      : fileError(`It cannot be read, and may be damaged (${messageOf(error)}).`, error);
  }
}

async function readRaw(bytes: Bytes, context: ReadContext, depth: number): Promise<RawTable[]> {
  if (depth > DEEPEST_NESTING) throw fileError('It is an archive within archives. Unpack it.');
  const readInner = (inner: Bytes, innerContext: ReadContext) => readRaw(inner, innerContext, depth + 1);
  const container = recogniseContainer(bytes);
  if (container === 'gzip') return readInner(await inflate(bytes, 'gzip', context.job), context);
  if (container === 'zip') return (await import('./formats/archive.js')).readArchive(bytes, context, readInner);
  if (container === 'shp') return [await (await import('./formats/shapefile.js')).readUnzipped(bytes, context)];

  const { text, encoding, warnings } = await decodeText(bytes, context.settings.encoding, context.job);
  return (await readText(text, context)).map((table) => ({
    ...table,
    source: { ...table.source, encoding },
    warnings: [...warnings, ...table.warnings],
  }));
}

async function readText(text: Bytes, context: ReadContext): Promise<RawTable[]> {
  const format = recogniseText(text);
  if (format === 'kml' || format === 'gpx') {
    return [await (await import('./formats/kml-gpx.js')).readKmlOrGpx(text, format, context)];
  }
  if (format === 'json' && !context.settings.separator) {
    return (await import('./formats/json.js')).readJson(text, context);
  }
  return [await (await import('./formats/csv.js')).readCsv(text, context)];
}

/** Leaves out empty sheets, and puts those of a single column, which are mostly notes, after the others. */
function withData(tables: readonly RawTable[]): RawTable[] {
  const isTable = ({ columns, geometries }: RawTable) => columns.length > 1 || geometries !== undefined;
  const filled = tables.filter(({ lines }) => lines.length > 0).sort((a, b) => Number(isTable(b)) - Number(isTable(a)));
  if (filled.length > 0) return filled;
  const blank = tables.find(({ columns, source }) => columns.length > 0 || source.format.endsWith('json'));
  if (!blank) throw fileError('It is empty.');
  return [{ ...blank, warnings: [...blank.warnings, { message: 'The file has no rows of data.' }] }];
}
