import { head } from './bytes.js';
import { fileError } from './messages.js';

const SAVE_AS = 'Save it as CSV, Excel (.xlsx) or GeoJSON.';
const CONVERT = 'Export its data as CSV or GeoJSON.';

/** The first bytes of formats that are not read, with what to say of them. */
const REFUSED: readonly (readonly [signatures: readonly string[], message: string])[] = [
  [
    ['\xd0\xcf\x11\xe0'],
    'It is an old Excel workbook (.xls), or an Office file with a password. Save it as .xlsx or CSV, with no password.',
  ],
  [['%PDF-'], 'It is a PDF document, not data. Publish the table that it was made from, or list it as an attachment.'],
  [['PAR1\x15'], `It is a Parquet file, which is not supported. ${CONVERT}`],
  [['ARROW1\0'], `It is an Arrow file, which is not supported. ${CONVERT}`],
  [['SQLite format 3'], `It is a GeoPackage or another SQLite database, which is not supported. ${CONVERT}`],
  [['\x89PNG', '\xff\xd8\xff', 'GIF87a', 'GIF89a', 'II*\0', 'MM\0*'], 'It is an image, not data.'],
  [['{\\rtf'], `It is a text document (RTF), not data. ${SAVE_AS}`],
  [
    ['7z\xbc\xaf', 'Rar!\x1a', 'BZh91AY', '\xfd7zXZ', '\x28\xb5\x2f\xfd'],
    'It is a 7z, RAR, bzip2, xz or Zstandard archive. Unpack it, or use zip or gzip.',
  ],
  [['version https://git-lfs'], 'It is a Git LFS pointer, not the data itself. Run "git lfs pull".'],
];

/** What wraps the data, from its first bytes. Refuses by name the binary formats that are not read. */
export function recogniseContainer(bytes: Uint8Array): 'gzip' | 'zip' | 'shp' | undefined {
  const start = head(bytes, 263);
  if (start.startsWith('\x1f\x8b')) return 'gzip';
  if (start.startsWith('PK\x03\x04') || start.startsWith('PK\x05\x06')) return 'zip';
  if (start.startsWith('\0\0\x27\x0a')) return 'shp';
  if (start.startsWith('ustar\0', 257) || start.startsWith('ustar ', 257)) {
    throw fileError('It is a tar archive. Unpack it, or use zip.');
  }
  const refused = REFUSED.find(([signatures]) => signatures.some((signature) => start.startsWith(signature)));
  if (refused) throw fileError(refused[1]);
  return undefined;
}

const JSON_START = /^(\[\s*([[{"\d-]|\]|null|true|false|$)|\{\s*(["'}]|\w+\s*:|$)|[[{]\s*\/[/*]|\/[/*].*\s+[[{])/;
const XML_PROLOGUE = /<\?[^]*?\?>|<!--[^]*?(-->|$)/g;
const XML_ROOT = /^<(?:!doctype\s+)?(?:[\w-]+:)?([a-z][\w.-]*)(?:\s|\/?>(?![,;\t|]))/i;
const HTML_ROOTS = /^(html|head|body|meta|title|script|style|link|div|table|h1|p|br|center)$/i;

/** The format of a text, from its start. Anything that is neither JSON nor XML is taken for separated values. */
export function recogniseText(text: Uint8Array): 'csv' | 'json' | 'kml' | 'gpx' {
  const start = head(text, 16_384).trimStart();
  if (JSON_START.test(start)) return 'json';
  if (start.startsWith('```')) throw fileError('It starts with a Markdown code fence. Remove the lines of backticks.');
  const root = XML_ROOT.exec(start.replace(XML_PROLOGUE, '').trimStart())?.[1];
  if (root === 'kml' || root === 'gpx') return root;
  if (root === undefined && !start.startsWith('<?xml')) return 'csv';
  if (root && HTML_ROOTS.test(root)) {
    throw fileError(
      'It is a web page (HTML), not data: perhaps an error, sign-in or preview page. Use the address of the file itself.',
    );
  }
  throw fileError(`It is XML${root ? ` (<${root}>)` : ''}, of which only KML and GPX are read. ${SAVE_AS}`);
}
