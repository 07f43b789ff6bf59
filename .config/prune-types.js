import { readFileSync, readdirSync, rmSync, rmdirSync } from 'node:fs';
import { dirname, join } from 'node:path';

const RELATIVE_IMPORT = /(?:from |import[ (])['"](\.[^'"]+)\.js['"]/g;

/** The compiler declares every module. This keeps the declarations that the given ones lead to. */
export function pruneTypes(folder, roots) {
  const reached = new Set(roots.map((root) => join(root)));
  for (const file of reached) {
    for (const [, path] of readFileSync(file, 'utf8').matchAll(RELATIVE_IMPORT)) {
      reached.add(join(dirname(file), `${path}.d.ts`));
    }
  }
  // Backwards, so that a folder comes after what it holds.
  for (const name of readdirSync(folder, { recursive: true }).sort().reverse()) {
    const path = join(folder, name);
    if (path.endsWith('.d.ts')) {
      if (!reached.has(path)) rmSync(path);
    } else if (readdirSync(path).length === 0) rmdirSync(path);
  }
}
