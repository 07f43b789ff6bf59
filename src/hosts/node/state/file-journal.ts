import { open, truncate, type FileHandle } from 'node:fs/promises';
import { join } from 'node:path';
import { STATE_VERSION } from '../../../backend/accounts/state/collections.js';
import type { Change, Journal } from '../../../backend/accounts/state/store.js';
import { ApiError } from '../../../protocol/errors.js';
import { FILE_MODE, checkVersion, codeOf, readIfPresent, replaceFile } from './durable-files.js';

const HEADER = `${JSON.stringify({ version: STATE_VERSION })}\n`;
const NEW_LINE = 0x0a;

/** The file is written afresh once it is twice the size that it had, and this much more. */
const SLACK_BYTES = 1_000_000;
const PIECE_LENGTH = 1 << 20;

/** A file with a line for each write. A line is on disk before its write is acknowledged, and counts only if whole. */
export class FileJournal implements Journal {
  readonly #path: string;
  readonly #unread: Change[][];
  #file: FileHandle | undefined;
  /** Where the last whole line ends. */
  #size: number;
  #compactSize = 0;

  private constructor(path: string, writes: Change[][], size: number) {
    this.#path = path;
    this.#unread = writes;
    this.#size = size;
  }

  /** Take the folder's lock first. */
  static async open(folder: string): Promise<FileJournal> {
    const path = join(folder, 'journal.jsonl');
    const bytes = await readIfPresent(path);
    if (bytes) return new FileJournal(path, parseLines(bytes, path), bytes.lastIndexOf(NEW_LINE) + 1);
    await replaceFile(path, [HEADER]);
    return new FileJournal(path, [], HEADER.length);
  }

  /** It can be read once. */
  get earlier(): Change[] {
    return this.#unread.splice(0).flat();
  }

  async record(changes: readonly Change[], standing: () => Iterable<Change>): Promise<void> {
    const line = `${JSON.stringify(changes)}\n`;
    try {
      if (this.#size > 2 * this.#compactSize + SLACK_BYTES) await this.#compact(standing());
      this.#file ??= await this.#reopen();
      await this.#file.appendFile(line);
      await this.#file.datasync();
      this.#size += Buffer.byteLength(line);
    } catch (error) {
      await this.#file?.truncate(this.#size).catch(() => undefined);
      await this.close();
      throw new ApiError('server', `The server cannot save its state (${codeOf(error)}). Nothing was changed.`, {
        status: 507,
      });
    }
  }

  async close(): Promise<void> {
    await this.#file?.close().catch(() => undefined);
    this.#file = undefined;
  }

  /** Drops what a crash or a full disk left of a line. */
  async #reopen(): Promise<FileHandle> {
    const content = await readIfPresent(this.#path);
    this.#size = (content?.lastIndexOf(NEW_LINE) ?? -1) + 1;
    if (this.#size === 0) throw Object.assign(new Error('The journal is gone.'), { code: 'ENOENT' });
    await truncate(this.#path, this.#size);
    return open(this.#path, 'a', FILE_MODE);
  }

  async #compact(standing: Iterable<Change>): Promise<void> {
    await this.close();
    await replaceFile(this.#path, piecesOf(standing));
    this.#file = await this.#reopen();
    this.#compactSize = this.#size;
  }
}

function* piecesOf(changes: Iterable<Change>): Iterable<string> {
  let piece = HEADER;
  for (const change of changes) {
    piece += `${JSON.stringify([change])}\n`;
    if (piece.length < PIECE_LENGTH) continue;
    yield piece;
    piece = '';
  }
  yield piece;
}

/** What follows the last line break was never acknowledged. Damage before it is not ours to skip. */
function parseLines(bytes: Buffer, path: string): Change[][] {
  const damaged = (line: number) =>
    new ApiError(
      'file',
      `${path} is damaged at line ${line}, and is left as it is. Mend that line, or restore a backup.`,
    );
  const lines: unknown[] = [];
  for (let start = 0, end = bytes.indexOf(NEW_LINE); end >= 0; start = end + 1, end = bytes.indexOf(NEW_LINE, start)) {
    try {
      lines.push(JSON.parse(bytes.toString('utf8', start, end)));
    } catch {
      throw damaged(lines.length + 1);
    }
  }
  const [header, ...writes] = lines;
  if (!header) throw damaged(1);
  checkVersion((header as { version?: unknown }).version, path);
  const faulty = writes.findIndex((write) => !Array.isArray(write) || !write.every(isChange));
  if (faulty >= 0) throw damaged(faulty + 2);
  return writes as Change[][];
}

const isChange = (change: unknown) => Array.isArray(change) && change.length === 3;
