import { fromUtf8, viewOf, type Bytes } from '../bytes.js';
import type { Job } from '../job.js';
import { fileError } from '../messages.js';
import { damagedArchive, inflate } from '../streams.js';

const DIRECTORY_END = 0x06054b50;
const DIRECTORY_END_64 = 0x06064b50;
const DIRECTORY_ENTRY = 0x02014b50;
const IN_ZIP64_FIELD = 0xffffffff;
const [STORED, DEFLATED] = [0, 8];

const CRC_OF_BYTE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

interface Entry {
  readonly isEncrypted: boolean;
  readonly method: number;
  readonly crc: number;
  readonly size: number;
  readonly packedSize: number;
  readonly offset: number;
}

/** Unpacks a zip's files on request. Unlike fflate, it checks their checksums, pauses, and starts no worker. */
export class Zip {
  readonly #bytes: Bytes;
  readonly #job: Job;
  readonly #entries: ReadonlyMap<string, Entry>;
  #unpackedBytes = 0;

  constructor(bytes: Bytes, job: Job) {
    this.#bytes = bytes;
    this.#job = job;
    try {
      this.#entries = readDirectory(bytes);
    } catch (error) {
      throw damagedArchive(error);
    }
  }

  get names(): string[] {
    return [...this.#entries.keys()];
  }

  /** Gives nothing if there is no such file, in capitals or not. */
  async read(name: string): Promise<Bytes | undefined> {
    const entry =
      this.#entries.get(name) ??
      this.#entries.get(this.names.find((other) => other.toLowerCase() === name.toLowerCase()) ?? '');
    if (!entry) return undefined;
    if (entry.isEncrypted) throw fileError('It is protected by a password. Zip it without one.');
    if (entry.method !== STORED && entry.method !== DEFLATED) {
      throw fileError('It is zipped with a method other than Deflate. Zip it again with the usual settings.');
    }
    // The stated size refuses an honest giant at once. Inflating stops at the limit whatever is stated.
    this.#job.checkSize(this.#unpackedBytes + entry.size, ' once unzipped');
    const packed = this.#packed(entry);
    const bytes =
      entry.method === STORED ? packed : await inflate(packed, 'deflate-raw', this.#job, this.#unpackedBytes);
    if (bytes.length !== entry.size || (await checksum(bytes, this.#job)) !== entry.crc) throw damagedArchive();
    this.#unpackedBytes += bytes.length;
    return bytes;
  }

  #packed({ offset, packedSize }: Entry): Bytes {
    if (offset + 30 > this.#bytes.length) throw damagedArchive();
    const view = viewOf(this.#bytes);
    const start = offset + 30 + view.getUint16(offset + 26, true) + view.getUint16(offset + 28, true);
    return this.#bytes.subarray(start, start + packedSize);
  }
}

/** Reading past either end throws, which is how a damaged directory shows. */
function readDirectory(bytes: Uint8Array): Map<string, Entry> {
  const view = viewOf(bytes);
  const short = (at: number) => view.getUint16(at, true);
  const long = (at: number) => view.getUint32(at, true);
  const huge = (at: number) => Number(view.getBigUint64(at, true));

  let end = bytes.length - 22;
  while (long(end) !== DIRECTORY_END) end--;
  let at = long(end + 16);
  if (at === IN_ZIP64_FIELD && long(huge(end - 12)) === DIRECTORY_END_64) at = huge(huge(end - 12) + 48);

  const entries = new Map<string, Entry>();
  for (let left = short(end + 10); long(at) === DIRECTORY_ENTRY || (left > 0 && left < 0xfff0); left--) {
    if (long(at) !== DIRECTORY_ENTRY) throw new RangeError('The directory ends early.');
    const extraStart = at + 46 + short(at + 28);
    const extraEnd = extraStart + short(at + 30);
    let extra = extraStart;
    while (extra < extraEnd && short(extra) !== 1) extra += 4 + short(extra + 2);
    // The Zip64 field lists, in this order, the values that did not fit.
    let nextHuge = extra - 4;
    const [size = 0, packedSize = 0, offset = 0] = [24, 20, 42].map((field) =>
      long(at + field) === IN_ZIP64_FIELD ? huge((nextHuge += 8)) : long(at + field),
    );
    const name = fromUtf8(bytes, at + 46, extraStart).replaceAll('\\', '/');
    entries.set(name, {
      isEncrypted: (short(at + 8) & 1) === 1,
      method: short(at + 10),
      crc: long(at + 16),
      size,
      packedSize,
      offset,
    });
    at = extraEnd + short(at + 32);
  }
  return entries;
}

async function checksum(bytes: Uint8Array, job: Job): Promise<number> {
  const block = 256;
  let crc = -1;
  await job.inSlices(Math.ceil(bytes.length / block), (first, last) => {
    const end = Math.min(last * block, bytes.length);
    let running = crc;
    for (let at = first * block; at < end; at++) {
      running = CRC_OF_BYTE[(running ^ bytes[at]!) & 0xff]! ^ (running >>> 8);
    }
    crc = running;
  });
  return ~crc >>> 0;
}
