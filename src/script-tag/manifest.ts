/** A module, then all that it imports: asking for them together saves a round trip for each level. */
export type Files = readonly [main: string, ...imported: string[]];

/** What the build tells the loader. Files are named without their `.js`, and no other list repeats those of `setup`. */
export interface Manifest {
  /** Where the files are, relative to the loader. */
  readonly folder: string;
  readonly setup: Files;
  readonly template: Files;
  readonly worker: string;
  readonly families: readonly { readonly tags: readonly string[]; readonly files: Files }[];
}
