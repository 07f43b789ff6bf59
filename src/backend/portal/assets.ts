import type { Attachment } from '../../protocol/dataset.js';
import { ApiError } from '../../protocol/errors.js';
import { isWebAddress } from '../addresses.js';
import { baseName } from '../ingest/file-names.js';
import { claim, slug } from '../ingest/names.js';
import { dictionaryValue } from '../table/dictionary.js';
import { fileId } from '../table/file-value.js';
import { memo } from '../table/memo.js';
import type { Table } from '../table/table.js';
import type { FileStore } from './file-store.js';
import type { Asset } from './portal.js';
import type { ListedAttachment } from './settings.js';

const OFFICE = 'application/vnd.openxmlformats-officedocument';
const MIME_TYPES = new Map([
  ...['avif', 'gif', 'jpeg', 'png', 'tiff', 'webp'].map((format) => [format, `image/${format}`] as const),
  ...['gzip', 'json', 'pdf', 'xml', 'zip'].map((format) => [format, `application/${format}`] as const),
  ['csv', 'text/csv'],
  ['docx', `${OFFICE}.wordprocessingml.document`],
  ['geojson', 'application/geo+json'],
  ['html', 'text/html'],
  ['jpg', 'image/jpeg'],
  ['kml', 'application/vnd.google-earth.kml+xml'],
  ['md', 'text/markdown'],
  ['mp3', 'audio/mpeg'],
  ['mp4', 'video/mp4'],
  ['svg', 'image/svg+xml'],
  ['txt', 'text/plain'],
  ['xlsx', `${OFFICE}.spreadsheetml.sheet`],
]);

export function mimetypeOf(path: string): string {
  return MIME_TYPES.get(baseName(path).replace(/^.*\./, '').toLowerCase()) ?? 'application/octet-stream';
}

/** An id comes from the file's name, so links to it outlive changes to the list. */
export function describeAttachments(listed: readonly ListedAttachment[] = []): Attachment[] {
  const taken = new Set(listed.flatMap(({ id }) => id ?? []));
  return listed.map(({ file, id, title, mimetype, description }) => ({
    id: id ?? claim(slug(baseName(file), '_') || fileId(file), taken, '_'),
    title: title ?? baseName(file),
    mimetype: mimetype ?? mimetypeOf(file),
    url: `odsfile://${baseName(file)}`,
    ...(description ? { description } : {}),
  }));
}

export function listedAsset(
  listed: readonly ListedAttachment[] | undefined,
  kind: Asset['kind'],
  id: string,
  files: FileStore,
): Asset | undefined {
  const described = describeAttachments(listed);
  const index = described.findIndex((attachment) => attachment.id === id);
  const path = listed?.[index]?.file;
  if (path === undefined) return undefined;
  const url = isWebAddress(path) ? path : undefined;
  return {
    id,
    kind,
    filename: baseName(path),
    mimetype: described[index]!.mimetype,
    url,
    open: () => files.open(path),
  };
}

/** Data may come from anyone, so a value may not climb out of the folder or name a hidden file. */
const isPublicPath = (path: string) => !/^[/\\]|^[a-z][\w+.-]*:|(^|[/\\])\.(?!\/)/i.test(path);

/** By id, the paths and addresses in a table's `file` fields that may be served. */
export const filesNamedIn = memo(({ fields, columns }: Table): ReadonlyMap<string, string> => {
  const paths = new Map<string, string>();
  for (const { name, type } of fields) {
    const column = columns.get(name);
    if (type !== 'file' || column?.kind !== 'text') continue;
    for (let code = 1; code < column.dictionary.ends.length; code++) {
      const path = dictionaryValue(column.dictionary, code);
      if (isWebAddress(path) || isPublicPath(path)) paths.set(fileId(path), path);
    }
  }
  return paths;
});

export function fieldAsset(table: Table, id: string, files: FileStore): Asset | undefined {
  const path = filesNamedIn(table).get(id);
  if (path === undefined) return undefined;
  const asset = { id, kind: 'file', filename: baseName(path), mimetype: mimetypeOf(path) } as const;
  if (!isWebAddress(path)) return { ...asset, open: () => files.open(path) };
  return { ...asset, url: path, open: () => Promise.reject(new ApiError('not-found', `This file is at ${path}.`)) };
}
