import { isObject } from './values.js';
import type { Locals } from './variables.js';

export const LOOP_NAMES = /^(?:([\w$]+)|\(\s*([\w$]+)\s*,\s*([\w$]+)\s*\))$/;

/** The members of a list, a text or an object, under the names in `item` or `(key, item)`. */
export function loopLocals(names: string, collection: unknown): { key: unknown; item: unknown; locals: Locals }[] {
  const [, lone, keyName, itemName = lone] = LOOP_NAMES.exec(names.trim()) ?? [];
  if (!itemName) return [];
  const isIndexed = Array.isArray(collection) || typeof collection === 'string';
  const members: [unknown, unknown][] = isIndexed
    ? [...Array.from(collection as ArrayLike<unknown>).entries()]
    : Object.entries(isObject(collection) ? collection : {});
  return members.map(([key, item]) => ({
    key,
    item,
    locals: { [itemName]: item, ...(keyName && { [keyName]: key }) },
  }));
}
