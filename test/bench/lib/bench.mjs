import { fork } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { tableCsv } from './table.mjs';

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

/** What every part is given. */
export class Bench {
  #children = new Set();
  #bundling;

  constructor(folder, rows, clock) {
    /** What engines are timed by: `wall` or `cpu`. */
    this.clock = clock;
    /** For a part's own files. It is removed at the end. */
    this.folder = folder;
    /** The size of the large table. The small one has a tenth of it. */
    this.rows = rows;
  }

  /** The path of the seeded table. */
  csvFile(rows = this.rows) {
    const path = join(this.folder, `table-${rows}.csv`);
    if (!existsSync(path)) writeFileSync(path, tableCsv(rows));
    return path;
  }

  /**
   * Starts a module of engines/ in a process of its own, so that memory and compiled code are not shared. The result
   * calls the module's exports by name, and gives `{ value, milliseconds }` as timed in that process.
   */
  async startEngine(name) {
    const backend = await (this.#bundling ??= this.#bundleBackend());
    const execArgv = ['--expose-gc', '--max-old-space-size=4096'];
    const child = fork(pathOf('./host.mjs'), [name, this.clock], {
      execArgv,
      env: { ...process.env, BENCH_BACKEND: backend },
    });
    this.#children.add(child);
    const nextMessage = () =>
      new Promise((resolve, reject) => {
        const fail = () => reject(new Error(`The engine "${name}" stopped.`));
        child.once('exit', fail).once('message', (message) => resolve(message, child.off('exit', fail)));
      });
    await nextMessage();
    return {
      name,
      call: (method, ...args) => (child.send({ method, args }), nextMessage()),
      stop: () => child.kill(),
    };
  }

  stopEngines() {
    for (const child of this.#children) child.kill();
  }

  async #bundleBackend() {
    const outDir = join(this.folder, 'backend');
    const lib = { entry: pathOf('../../../src/entries/backend.ts'), formats: ['es'], fileName: 'backend' };
    await build({ configFile: false, logLevel: 'error', publicDir: false, build: { outDir, lib, minify: false } });
    writeFileSync(join(outDir, 'package.json'), '{ "type": "module" }');
    return join(outDir, 'backend.js');
  }
}
