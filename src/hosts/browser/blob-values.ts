// IndexedDB gives a blob back more than twice as fast as the same bytes inside a value, which it compresses and copies.

const ARRAYS = { Float64Array, Uint32Array, Uint16Array, Uint8Array };
type ArrayName = keyof typeof ARRAYS;

/** Stands in for a long text or typed array. */
interface StoredBlob {
  readonly blob: Blob;
  readonly holds: ArrayName | 'text';
}

const MIN_BLOB_LENGTH = 100_000;

/** Deep enough to reach a table's columns. Shapes lie deeper, and are many and small. */
const MAX_DEPTH = 7;

/** UTF-8 would not give these back: half a surrogate pair, or a byte order mark at the start. */
const ALTERED_BY_UTF8 = /^\ufeff|\p{Surrogate}/u;

/** A copy of a value in which each long text and typed array is a blob. */
export function toBlobs(value: unknown): unknown {
  return replaceParts(value, (part): StoredBlob | undefined => {
    if (typeof part === 'string') {
      const isWorthIt = part.length >= MIN_BLOB_LENGTH && !ALTERED_BY_UTF8.test(part);
      return isWorthIt ? { blob: new Blob([part]), holds: 'text' } : undefined;
    }
    if (!ArrayBuffer.isView(part) || part.byteLength < MIN_BLOB_LENGTH) return undefined;
    const holds = (Object.keys(ARRAYS) as ArrayName[]).find((name) => part instanceof ARRAYS[name]);
    return holds && { blob: new Blob([part as BlobPart]), holds };
  });
}

export async function fromBlobs(stored: unknown): Promise<unknown> {
  const found: StoredBlob[] = [];
  replaceParts(stored, (part) => (isStoredBlob(part) ? found.push(part) : undefined));
  const read = async ({ blob, holds }: StoredBlob) =>
    holds === 'text' ? blob.text() : new ARRAYS[holds](await blob.arrayBuffer());
  const contents = await Promise.all(found.map(read));
  return replaceParts(stored, (part) => (isStoredBlob(part) ? contents[found.indexOf(part)] : undefined));
}

function isStoredBlob(part: unknown): part is StoredBlob {
  return isPlainObject(part) && part.blob instanceof Blob;
}

function isPlainObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

/** Copies lists, maps and plain objects, with each part for which `replace` gives something replaced by that. */
function replaceParts(value: unknown, replace: (part: unknown) => unknown, depth = 0): unknown {
  const replacement = replace(value);
  if (replacement !== undefined || depth === MAX_DEPTH) return replacement ?? value;
  const copy = (part: unknown) => replaceParts(part, replace, depth + 1);
  const copyEntry = <Key>([key, part]: [Key, unknown]) => [key, copy(part)] as const;
  if (Array.isArray(value)) return value.map(copy);
  if (value instanceof Map) return new Map([...value].map(copyEntry));
  return isPlainObject(value) ? Object.fromEntries(Object.entries(value).map(copyEntry)) : value;
}
