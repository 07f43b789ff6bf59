import type { Position } from '../../protocol/geometry.js';
import { placeFields } from '../geo/places.js';
import { attributeFields, geometryReader } from './cells.js';
import { MAX_VALUE_BYTES, dbfColumns, writeDbf, type DbfColumn } from './dbf.js';
import type { Chunks, Export } from './export.js';
import { SHAPE_TYPES, pathsOfKind, shapeFiles, type ShapeKind } from './shp.js';
import { writeZip, type ZipEntry } from './zip.js';

const WGS84 =
  'GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]],' +
  'PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]';

const KINDS = Object.keys(SHAPE_TYPES) as ShapeKind[];

/** A zip with one layer for each kind of geometry. Records that have none go in the first layer, with no shape. */
export function writeShapefile(job: Export): Chunks {
  placeFields(job.dataset.table);
  const columns = dbfColumns(job, attributeFields(job));
  return writeZip(entries(job, columns));
}

function* entries(job: Export, columns: readonly DbfColumn[]): Generator<ZipEntry> {
  const readGeometry = geometryReader(job);
  const has = (row: number, kind: ShapeKind) => pathsOfKind(readGeometry(row), kind).length > 0;
  const present = KINDS.filter((kind) => job.rows.some((row) => has(row, kind)));
  const kinds: ShapeKind[] = present.length > 0 ? present : ['points'];
  const stem = job.dataset.description.datasetid.replace(/[^\p{L}\p{N}_-]/gu, '_');

  for (const kind of kinds) {
    const takesPlaceless = (row: number) => kind === kinds[0] && !kinds.some((other) => has(row, other));
    const rows = job.rows.filter((row) => has(row, kind) || takesPlaceless(row));
    const { shp, shx } = shapeFiles(kind, function* (): Generator<Position[][]> {
      for (const row of rows) yield pathsOfKind(readGeometry(row), kind);
    });
    const files = { shp, shx, dbf: writeDbf(columns, rows), prj: [WGS84], cpg: ['UTF-8'] };
    const layer = kinds.length > 1 ? `${stem}_${kind}` : stem;
    for (const [extension, chunks] of Object.entries(files)) yield { name: `${layer}.${extension}`, chunks };
  }

  const notes = columns.flatMap(notesOn);
  if (notes.length > 0) yield { name: `${stem}_notes.txt`, chunks: notes };
}

/** What the format's limits did to a field. */
function notesOn({ field, name, cut }: DbfColumn): string[] {
  return [
    name === field.name ? '' : `The field "${field.name}" is named "${name}".\r\n`,
    cut === 0
      ? ''
      : `Values of "${name}" cut to ${MAX_VALUE_BYTES} bytes: ${cut}. The other formats have them whole.\r\n`,
  ].filter(Boolean);
}
