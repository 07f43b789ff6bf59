import { ApiError } from '../../protocol/errors.js';
import type { Asset } from '../portal/portal.js';
import { contentDisposition } from './replies.js';
import type { Handler } from './route.js';

/** Only these are shown in the browser. Any other file, such as SVG or HTML, is saved if it is opened directly. */
const PLAIN_IMAGE = /^image\/(avif|gif|jpeg|png|webp)$/;
const MEDIA_TYPE = /^[\w.+-]+\/[\w.+-]+(; ?charset=[\w-]+)?$/;

/** Should a browser show the file anyway, it gets an origin of its own, runs no script and loads nothing. */
const SANDBOX = "sandbox; default-src 'none'; img-src data:; style-src 'unsafe-inline'";

/** Serves a file that a dataset lists. It is found by its id alone: no part of the request becomes a path. */
export function serveAsset(kind: Asset['kind']): Handler {
  return async ({ portal, request, segments: { dataset = '', asset: id = '', variant } }) => {
    // A number asks for a thumbnail, and gets the image itself.
    if (variant !== undefined && !/^(\d+|download)$/.test(variant)) {
      throw new ApiError('not-found', `A file has no "${variant}". Ask for a size in pixels, or for "download".`);
    }
    const asset = await portal.asset(dataset, kind, id);
    if (asset.url !== undefined) return redirectTo(asset.url);
    const { body, version } = await asset.open();
    const type = MEDIA_TYPE.test(asset.mimetype) ? asset.mimetype : 'application/octet-stream';
    const isShown = PLAIN_IMAGE.test(type) && variant !== 'download';
    const headers = new Headers({
      'Content-Type': type,
      'Content-Disposition': contentDisposition(asset.filename, isShown ? 'inline' : 'attachment'),
      'Content-Security-Policy': SANDBOX,
      'Cache-Control': 'no-cache',
    });

    if (version !== undefined) headers.set('ETag', `W/"${encodeURIComponent(version)}"`);
    if (version === undefined || request.headers.get('If-None-Match') !== headers.get('ETag')) {
      return new Response(body, { headers });
    }
    await body.cancel();
    return new Response(null, { status: 304, headers });
  };
}

/** `Response.redirect` would do, but that its headers cannot be added to. */
function redirectTo(address: string): Response {
  if (!URL.canParse(address)) throw new ApiError('not-found', `The file's address is malformed: ${address}`);
  return new Response(null, { status: 302, headers: { Location: new URL(address).href } });
}
