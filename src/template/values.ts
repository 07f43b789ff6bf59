import { ownProperty } from './expression.js';

export function isMissing(value: unknown): value is null | undefined {
  return value === undefined || value === null;
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

/** A value as `{{ }}` shows it. */
export function textOf(value: unknown): string {
  if (isMissing(value) || typeof value === 'function') return '';
  return typeof value === 'object' ? jsonOf(value) : (value as string | number | boolean).toString();
}

export function jsonOf(value: unknown): string {
  try {
    return value === undefined || typeof value === 'function' ? '' : JSON.stringify(value);
  } catch {
    // A page may assign an object into itself.
    return '';
  }
}

export function isSame(one: unknown, other: unknown): boolean {
  return Object.is(one, other) || (isObject(one) && isObject(other) && jsonOf(one) === jsonOf(other));
}

/** A list as it is, no value as an empty list, and any other value as a list of one. */
export function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : isMissing(value) ? [] : [value];
}

/** Follows a path such as `fields.name` or `fields['a b']`. */
export function valueAt(owner: unknown, path: string): unknown {
  const steps = [...path.matchAll(/\[\s*(['"])(.*?)\1\s*\]|(['"])(.*?)\3|[^.[\]\s]+/g)];
  return steps.reduce((value, step) => ownProperty(value, step[2] ?? step[4] ?? step[0]), owner);
}
