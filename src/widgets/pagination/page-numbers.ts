import { PAGING_LIMIT } from '../../protocol/limits.js';

/** How many pages can be reached: a search refuses to go past its limit. */
export function countPages(nhits: number, perPage: number): number {
  return nhits > PAGING_LIMIT ? Math.floor(PAGING_LIMIT / perPage) : Math.ceil(nhits / perPage);
}

/**
 * The page numbers to offer, from 1: the first, the last, and a run around the current one. `undefined` is a gap. There
 * are always `slots` of them, or all the pages, so the links stay under the pointer from one page to the next.
 */
export function pageNumbers(current: number, count: number, slots: number): (number | undefined)[] {
  if (count <= slots) return Array.from({ length: count }, (_, index) => index + 1);
  const first = Math.max(1, Math.min(current - Math.floor(slots / 2), count - slots + 1));
  return Array.from({ length: slots }, (_, slot) => {
    if (slot === 0) return 1;
    if (slot === slots - 1) return count;
    const isGap = (slot === 1 && first > 1) || (slot === slots - 2 && first + slots <= count);
    return isGap ? undefined : first + slot;
  });
}
