/** A `portal.json` or one data file, by its absolute URL. */
export interface FileSource {
  readonly kind: 'portal' | 'src';
  readonly location: string;
}

/** The base of addresses that a worker or the page answers. The name is reserved, so it can never be a real host. */
export const LOCAL_BASE = 'https://standalone.invalid/';

const SOURCE_PATH = /^ods-source\/(portal|src)\/([^/]+)(\/.*)$/;

/** The address under which a source's API is served. That of the `portal.json` at `base` is `base` itself. */
export function addressOfSource(base: string, { kind, location }: FileSource): string {
  if (kind === 'portal' && location === `${base}portal.json`) return base;
  return `${base}ods-source/${kind}/${encodeURIComponent(location)}/`;
}

/** Splits a URL under `base` into its source and the path within that source's portal. */
export function splitAddress(base: string, url: string): { source: FileSource; path: string } | undefined {
  const [address = url] = url.split(/[?#]/);
  if (!address.startsWith(base)) return undefined;
  const rest = address.slice(base.length);
  const [, kind, location, path] = SOURCE_PATH.exec(rest) ?? [];
  if (!location || !path) return { source: { kind: 'portal', location: `${base}portal.json` }, path: `/${rest}` };
  try {
    return { source: { kind: kind as FileSource['kind'], location: decodeURIComponent(location) }, path };
  } catch {
    return undefined;
  }
}
