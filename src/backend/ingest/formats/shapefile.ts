import { parseShp } from 'shpjs';
import { fromUtf8, viewOf, type Bytes } from '../bytes.js';
import { counted, fileError } from '../messages.js';
import type { RawTable, ReadContext } from '../raw/raw-table.js';
import { RecordBuilder } from '../raw/record-builder.js';
import { decodeText } from '../text/decode.js';
import { readDbf } from './dbf.js';

const SHP_HEADER_BYTES = 100;

export async function readUnzipped(shp: Bytes, context: ReadContext): Promise<RawTable> {
  const { companions } = context;
  if (!companions?.has('dbf')) {
    throw fileError(
      'It is one part of a Shapefile. Name the .shp, with its .dbf, .prj and .cpg files beside it, or zip them together.',
    );
  }
  return readShapefile(shp, (extension) => Promise.resolve(companions.get(extension)), context);
}

/** `beside` gives the file of the same name with another extension. */
export async function readShapefile(
  shp: Bytes,
  beside: (extension: string) => Promise<Bytes | undefined>,
  { settings, job }: ReadContext,
): Promise<RawTable> {
  if (shp.length < SHP_HEADER_BYTES || viewOf(shp).getUint32(24) * 2 > shp.length) throw fileError('It is cut short.');
  const textBeside = async (extension: string) => {
    const bytes = await beside(extension);
    const text = bytes?.length ? fromUtf8((await decodeText(bytes, undefined, job)).text).trim() : '';
    // Some sites answer for a missing file with their home page.
    return /^(<|$)/.test(text) ? undefined : text;
  };
  const geometries = parseShp(shp);
  const dbfBytes = await beside('dbf');
  const dbf = dbfBytes && (await readDbf(dbfBytes, settings.encoding, await textBeside('cpg')));
  if (dbf && dbf.recordCount !== geometries.length) {
    throw fileError(
      `It has ${counted(geometries.length, 'shape')}, but its .dbf has ${counted(dbf.recordCount, 'record')}.`,
    );
  }

  const builder = new RecordBuilder(job);
  builder.declare(dbf?.names ?? []);
  for (const [index, geometry] of geometries.entries()) {
    const record = dbf ? dbf.record(index) : {};
    if (record) builder.add(record, geometry ?? null);
    if (job.isDueToPause) await builder.pause(index / geometries.length);
  }
  return {
    ...(await builder.finish()),
    source: { format: 'shapefile', encoding: dbf?.encoding },
    crs: await textBeside('prj'),
    warnings: dbf?.warnings ?? [{ message: 'The zip has no .dbf file, so the shapes have no attributes.' }],
  };
}
