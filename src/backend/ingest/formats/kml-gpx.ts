import { gpxGen, kmlGen } from '@tmcw/togeojson';
import { DOMParser as XmlParser, type Document as XmlDocument } from '@xmldom/xmldom';
import { messageOf } from '../../../protocol/errors.js';
import { isObject } from '../../is-object.js';
import { fromUtf8 } from '../bytes.js';
import { fileError } from '../messages.js';
import type { RawTable, ReadContext } from '../raw/raw-table.js';
import { RecordBuilder } from '../raw/record-builder.js';

/** What the converter adds about styles and about each vertex, which is not the publisher's data. */
const PRESENTATION =
  /^(styleUrl|styleHash|styleMapHash|coordinateProperties|_gpxType|@geometry-type|icon(-.*)?|label-.*|(stroke|fill)(-.*)?)$/;

/** XML is parsed whole, into a tree that takes many times the room of its text. */
const SHARE_OF_LIMIT = 5;

export async function readKmlOrGpx(text: Uint8Array, format: 'kml' | 'gpx', { job }: ReadContext): Promise<RawTable> {
  job.checkSize(
    text.length * SHARE_OF_LIMIT,
    `, in which ${format.toUpperCase()} counts ${SHARE_OF_LIMIT} times its size`,
  );
  const root = parseDocument(fromUtf8(text).trimStart(), format);
  const builder = new RecordBuilder(job);
  const folders = format === 'kml' ? foldersOf(root) : [];
  for (const { id, properties, geometry } of format === 'kml' ? kmlGen(root) : gpxGen(root)) {
    const entries = Object.entries(properties ?? {}).filter(([key]) => !PRESENTATION.test(key));
    const plain = entries.map(
      ([key, value]) => [key, isObject(value) && value['@type'] === 'html' ? value.value : value] as const,
    );
    const folder = folders[builder.rowCount];
    if (folder && !plain.some(([key]) => key === 'folder')) plain.push(['folder', folder]);
    builder.addFeature({ id, properties: Object.fromEntries(plain), geometry });
    if (job.isDueToPause) await builder.pause(0.5);
  }
  if (builder.rowCount === 0 && root.getElementsByTagName('NetworkLink').length > 0) {
    throw fileError('It is only a link to KML that is kept elsewhere. Export the data itself.');
  }
  return { ...(await builder.finish()), source: { format }, warnings: [] };
}

/** The folder of each placemark, if there are several: often nothing else tells the schools from the parks. */
function foldersOf(root: XmlDocument): string[] {
  const names = Array.from(root.getElementsByTagName('Placemark'), ({ parentNode }) => {
    let child = parentNode?.nodeName === 'Folder' ? parentNode.firstChild : null;
    while (child && child.nodeName !== 'name' && child.nodeName !== 'Placemark') child = child.nextSibling;
    return child?.nodeName === 'name' ? (child.textContent ?? '') : '';
  });
  return new Set(names).size > 1 ? names : [];
}

function parseDocument(text: string, format: string): XmlDocument {
  try {
    // The parser mends lesser faults, such as a bare ampersand, and throws for the rest.
    return new XmlParser({ onError: () => undefined }).parseFromString(text, 'text/xml');
  } catch (error) {
    const line = (error as { locator?: { lineNumber?: number } }).locator?.lineNumber;
    const where = line ? ` near line ${line}` : '';
    throw fileError(`It is not valid ${format.toUpperCase()}${where}: ${messageOf(error).slice(0, 200)}.`, error);
  }
}
