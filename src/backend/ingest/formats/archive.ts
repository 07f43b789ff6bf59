import { messageOf } from '../../../protocol/errors.js';
import { fromUtf8, type Bytes } from '../bytes.js';
import { isDataFile } from '../file-names.js';
import { fileError, quoteSome } from '../messages.js';
import { chooseParts, type RawTable, type ReadContext } from '../raw/raw-table.js';
import { Zip } from './zip.js';

type ReadInner = (bytes: Bytes, context: ReadContext) => Promise<RawTable[]>;

/** Reads a zip: a workbook, Shapefiles, a KMZ, or other data files, each of which is a layer. */
export async function readArchive(bytes: Bytes, context: ReadContext, readInner: ReadInner): Promise<RawTable[]> {
  const zip = new Zip(bytes, context.job);
  const names = zip.names.filter((name) => !/(^|\/)(__MACOSX|\.)|\/$/.test(name));
  if (names.includes('xl/workbook.xml')) return (await import('./xlsx.js')).readWorkbook(zip, context);
  await refuseDocuments(zip, names);

  const shapefiles = names.filter((name) => /\.shp$/i.test(name));
  const paths = shapefiles.length > 0 ? shapefiles : names.filter((name) => isDataFile(name) || names.length === 1);
  if (paths.length === 0) {
    throw fileError(`It is a zip with no data file in it${names.length > 0 ? `, only ${quoteSome(names)}` : ''}.`);
  }
  if (shapefiles.length === 0 && paths.length === 1) return readInner((await zip.read(paths[0]!))!, context);

  const tables: RawTable[] = [];
  const failures: string[] = [];
  const innerContext = { ...context, settings: { ...context.settings, layer: undefined } };
  for (const { name, path } of chooseParts(layersOf(paths), context.settings, 'layer')) {
    const content = (await zip.read(path))!;
    try {
      const inner =
        shapefiles.length > 0
          ? [await readZippedShapefile(zip, path, content, context)]
          : await readInner(content, innerContext);
      tables.push(...inner.map((table) => ({ ...table, source: { ...table.source, layer: name } })));
    } catch (error) {
      failures.push(`${path} cannot be read. ${messageOf(error)}`);
    }
  }
  const [first, ...others] = tables;
  if (!first) throw fileError(failures.join(' '));
  const unread = names.filter((name) => !paths.includes(name) && isDataFile(name) && !/\.txt$/i.test(name));
  if (unread.length > 0) {
    failures.push(`Only the zip's Shapefiles are read. To publish ${quoteSome(unread)}, unzip it.`);
  }
  return [{ ...first, warnings: [...first.warnings, ...failures.map((message) => ({ message }))] }, ...others];
}

async function readZippedShapefile(zip: Zip, path: string, shp: Bytes, context: ReadContext): Promise<RawTable> {
  const { readShapefile } = await import('./shapefile.js');
  return readShapefile(shp, (extension) => zip.read(path.slice(0, -'shp'.length) + extension), context);
}

/** A layer is known by its file's bare name, unless another has the same. */
function layersOf(paths: readonly string[]): { name: string; path: string }[] {
  const stems = paths.map((path) => path.replace(/^.*\/|\.\w+$/g, ''));
  return paths.map((path, index) => {
    const stem = stems[index]!;
    return { path, name: stems.indexOf(stem) === stems.lastIndexOf(stem) ? stem : path };
  });
}

async function refuseDocuments(zip: Zip, names: readonly string[]): Promise<void> {
  const saveAs = 'Save it as .xlsx or CSV.';
  if (names.includes('xl/workbook.bin')) throw fileError(`It is a binary Excel workbook (.xlsb). ${saveAs}`);
  if (names.includes('Index/Document.iwa')) throw fileError(`It is an Apple Numbers document. ${saveAs}`);
  if (names.includes('[Content_Types].xml')) throw fileError('It is a Word or PowerPoint document, not data.');
  if (names.some((name) => name.endsWith('.gdbtable'))) {
    throw fileError('It is a file geodatabase. Export it as GeoJSON or a Shapefile.');
  }
  const mimetype = await zip.read('mimetype');
  if (mimetype && fromUtf8(mimetype).includes('opendocument')) {
    throw fileError(`It is an OpenDocument file (.ods). ${saveAs}`);
  }
}
