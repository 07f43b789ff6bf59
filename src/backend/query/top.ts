/** Negative when `a` comes first. */
export type Compare = (a: number, b: number) => number;

/** The first `count` items in order, without sorting the rest. `compare` must never call two items equal. */
export function top(items: Uint32Array, count: number, compare: Compare): Uint32Array {
  if (count === 0) return new Uint32Array(0);
  if (count * 4 >= items.length) return sorted(items, compare).subarray(0, count);

  // Files are often in order already: starting from the better end spares the heap nearly all its work.
  const last = items.length - 1;
  const step = compare(items[last]!, items[0]!) < 0 ? -1 : 1;
  const heap = step > 0 ? items.slice(0, count) : items.slice(-count);
  for (let parent = (count >> 1) - 1; parent >= 0; parent--) sink(heap, parent, compare);

  for (let index = step > 0 ? count : last - count; index >= 0 && index <= last; index += step) {
    if (compare(items[index]!, heap[0]!) >= 0) continue;
    heap[0] = items[index]!;
    sink(heap, 0, compare);
  }
  return sorted(heap, compare);
}

/** A plain array's sort makes use of runs that are already in order, and a typed array's does not. */
function sorted(items: Uint32Array, compare: Compare): Uint32Array {
  return new Uint32Array(Array.from(items).sort(compare));
}

/** Restores a heap whose root is its worst item. */
function sink(heap: Uint32Array, from: number, compare: Compare): void {
  const item = heap[from]!;
  let parent = from;
  for (let child = 2 * parent + 1; child < heap.length; child = 2 * parent + 1) {
    if (child + 1 < heap.length && compare(heap[child + 1]!, heap[child]!) > 0) child++;
    if (compare(heap[child]!, item) <= 0) break;
    heap[parent] = heap[child]!;
    parent = child;
  }
  heap[parent] = item;
}
