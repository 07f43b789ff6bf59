import { extname } from 'node:path';
import type { Handler } from '../live-backend.js';
import { folderFiles } from './folder-files.js';

const TYPES: Readonly<Partial<Record<string, string>>> = {
  '.css': 'text/css; charset=utf-8',
  '.csv': 'text/csv; charset=utf-8',
  '.geojson': 'application/geo+json',
  '.html': 'text/html; charset=utf-8',
  '.jpeg': 'image/jpeg',
  '.jpg': 'image/jpeg',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.map': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.webp': 'image/webp',
};

export const mediaTypeOf = (path: string): string => TYPES[extname(path).toLowerCase()] ?? 'application/octet-stream';

/** Serves a folder to any origin, as a plain file server does. */
export function staticFiles(folder: string): Handler {
  const files = folderFiles(folder);
  return async (request) => {
    try {
      const path = `.${decodeURIComponent(new URL(request.url).pathname).replace(/\/$/, '/index.html')}`;
      const { body, version = '' } = await files.open(path);
      const headers = {
        'Access-Control-Allow-Origin': '*',
        'Cache-Control': 'no-cache',
        'Content-Type': mediaTypeOf(path),
        ETag: `W/"${version}"`,
      };
      if (request.headers.get('If-None-Match') !== headers.ETag) return new Response(body, { headers });
      await body.cancel();
      return new Response(null, { status: 304, headers });
    } catch {
      return new Response('Not found', { status: 404, headers: { 'Access-Control-Allow-Origin': '*' } });
    }
  };
}
