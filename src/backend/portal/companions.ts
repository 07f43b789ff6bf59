import type { FileStore, OpenFile } from './file-store.js';

export interface OpenData extends OpenFile {
  /** By extension, the other files of a Shapefile that is not zipped. */
  readonly companions?: ReadonlyMap<string, OpenFile & { readonly path: string }>;
}

/** Opens a data file, and those that must be read with it. Its version changes with any of theirs. */
export async function openData(files: FileStore, path: string): Promise<OpenData> {
  const main = await files.open(path);
  if (!/\.shp$/i.test(path)) return main;

  const companions = new Map<string, OpenFile & { path: string }>();
  for (const extension of ['dbf', 'prj', 'cpg']) {
    const beside = path.slice(0, -3) + (path.endsWith('SHP') ? extension.toUpperCase() : extension);
    try {
      companions.set(extension, { ...(await files.open(beside)), path: beside });
    } catch (error) {
      if (extension !== 'dbf') continue;
      discard(main);
      throw error;
    }
  }
  const versions = [main, ...companions.values()].map(({ version }) => version);
  return { ...main, companions, version: versions.includes(undefined) ? undefined : versions.join(' ') };
}

export function discard(file: OpenData): void {
  for (const { body } of [file, ...(file.companions?.values() ?? [])]) body.cancel().catch(() => undefined);
}
