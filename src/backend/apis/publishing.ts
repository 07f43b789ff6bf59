import type { Field } from '../../protocol/dataset.js';
import { ApiError } from '../../protocol/errors.js';
import { claim } from '../ingest/names.js';
import type { LoadedDataset } from '../portal/portal.js';
import type { Call } from '../routes/route.js';

// What the standard protocols need in order to publish a portal.

/** Tools follow the addresses that they are given, so those must carry the credentials that came in this one. */
const CREDENTIALS = ['apikey', 'access_token'];

/** The address of a path of the portal, with parameters. */
export function addressOf(call: Call, path: string, entries: Iterable<readonly [string, string]> = []): string {
  const credentials = CREDENTIALS.flatMap((key) => call.parameters.all(key).map((value) => [key, value] as const));
  const others = [...entries].filter(([key]) => !CREDENTIALS.includes(key));
  // Not every client takes `+` for a space.
  const search = [...others, ...credentials].map((pair) => pair.map(encodeURIComponent).join('=')).join('&');
  return call.baseUrl + path + (search && `?${search}`);
}

/** Opens datasets for a listing, in which one that cannot be read must not hide the others. */
export async function openReadable({ portal }: Call, ids: readonly string[]): Promise<LoadedDataset[]> {
  const open = (id: string) =>
    portal.dataset(id).catch((error: unknown) => {
      if (error instanceof ApiError) return [];
      throw error;
    });
  return (await Promise.all(ids.map(open))).flat();
}

/** What a protocol does not allow in a name. */
export const NOT_IN_IDENTIFIER = /[^\p{L}\p{Nd}\p{M}_]/gu;
export const NOT_IN_XML_NAME = /[^\p{L}\p{Nd}\p{M}_.-]|[ªµº]/gu;
const MAX_NAME_LENGTH = 120;

/** Names items as a protocol allows. One whose name is already allowed keeps it, and no two get the same. */
export function renamed<Item>(
  items: readonly Item[],
  nameOf: (item: Item) => string,
  forbidden: RegExp,
  reserved: readonly string[] = [],
): Map<string, Item> {
  const taken = new Set([...reserved, ...items.map(nameOf)]);
  return new Map(
    items.map((item) => {
      const own = nameOf(item);
      const stem = own
        .replace(forbidden, '_')
        .replace(/^(?![\p{L}_])/u, '_')
        .slice(0, MAX_NAME_LENGTH);
      const isAllowed = stem === own && !reserved.includes(own);
      return [isAllowed ? own : claim(stem, taken, '_'), item];
    }),
  );
}

export function renamedFields(fields: readonly Field[], forbidden: RegExp, ...reserved: string[]): Map<string, Field> {
  return renamed(fields, ({ name }) => name, forbidden, reserved);
}

/** Picks the media type that an `Accept` header likes best. Ties go to the first offered. */
export function negotiate(accept: string | null, offered: readonly string[]): string | undefined {
  if (!accept?.trim()) return offered[0];
  const ranges = accept
    .toLowerCase()
    .split(',')
    .map((item) => ({
      range: item.replace(/;.*/s, '').trim(),
      quality: Number(/;\s*q=([\d.]+)/.exec(item)?.[1] ?? 1),
    }));
  const qualityOf = (type: string) => {
    const matches = [type, type.replace(/\/.*/, '/*'), '*/*'].map((name) =>
      ranges.filter(({ range }) => range === name),
    );
    return Math.max(0, ...(matches.find(({ length }) => length > 0) ?? []).map(({ quality }) => quality));
  };
  return offered.filter((type) => qualityOf(type) > 0).sort((a, b) => qualityOf(b) - qualityOf(a))[0];
}
