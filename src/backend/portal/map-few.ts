/** Enough to keep a connection busy, and few enough that their bytes fit in memory together. */
const FILES_AT_ONCE = 4;

/** Like `Promise.all` over a map, with only a few under way at a time. After a failure, no more are started. */
export async function mapFew<Item, Result>(
  items: readonly Item[],
  work: (item: Item) => Promise<Result>,
  atOnce = FILES_AT_ONCE,
): Promise<Result[]> {
  const results: Result[] = [];
  // A loop that throws closes a generator, and so ends the other loops too.
  const queue = (function* () {
    yield* items.entries();
  })();
  const worker = async () => {
    for (const [index, item] of queue) results[index] = await work(item);
  };
  await Promise.all(Array.from({ length: atOnce }, worker));
  return results;
}
