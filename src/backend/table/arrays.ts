import type { Codes } from './table.js';

/** The narrowest array that holds codes up to `largest`. */
export function allocateCodes(length: number, largest: number): Codes {
  if (largest <= 0xff) return new Uint8Array(length);
  return largest <= 0xffff ? new Uint16Array(length) : new Uint32Array(length);
}

export function sequence(length: number): Uint32Array {
  const numbers = new Uint32Array(length);
  for (let index = 0; index < length; index++) numbers[index] = index;
  return numbers;
}

/** A copy with twice the room, or room for `length` items if that is more. */
export function grown<Items extends Uint8Array | Uint32Array>(items: Items, length = 0): Items {
  const larger = new (items.constructor as new (length: number) => Items)(Math.max(length, items.length * 2));
  larger.set(items);
  return larger;
}
