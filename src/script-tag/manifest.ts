/** A module, then all that it imports: asking for them together saves a round trip for each level. */
export type Files = readonly [main: string, ...imported: string[]];

/** What the build tells the loader. Paths are relative to the loader, and no other list repeats the files of `setup`. */
export interface Manifest {
  readonly setup: Files;
  readonly template: Files;
  readonly worker: string;
  readonly families: readonly { readonly tags: readonly string[]; readonly files: Files }[];
}
