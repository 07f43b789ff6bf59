export interface OpenFile {
  readonly body: ReadableStream<Uint8Array>;
  /** In bytes, when known before reading. */
  readonly size?: number;
  readonly modified?: Date;
  /** Differs whenever the content does. Absent when the store cannot tell. */
  readonly version?: string;
}

/** Where a portal's files are: a folder on disk, or addresses on the web. */
export interface FileStore {
  /** Rejects with an `ApiError` of kind `file` that names the likely cause. */
  open(path: string): Promise<OpenFile>;
}

/** Keeps what was read from a file, so that a restarted backend need not read it again. Failures are harmless. */
export interface SnapshotStore {
  get(key: string): Promise<unknown>;
  /** Takes anything that `structuredClone` does. */
  set(key: string, snapshot: unknown): Promise<void>;
}
