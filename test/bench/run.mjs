// Usage: npm run bench [-- PART...] [--rows N] [--cpu]
// A part is a module in parts/ that exports `run(bench)`. With no names, all of them run.
import { execSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';

const here = fileURLToPath(new URL('.', import.meta.url));
const parts = readdirSync(join(here, 'parts')).map((file) => file.replace(/\.mjs$/, ''));
const { values, positionals } = parseArgs({
  options: { rows: { type: 'string', default: '1000000' }, cpu: { type: 'boolean' } },
  allowPositionals: true,
});

const rows = Number(values.rows);
if (positionals.some((name) => !parts.includes(name)) || !Number.isInteger(rows / 10) || rows < 1000) {
  console.error(
    `Usage: npm run bench -- [${parts.join('] [')}] [--rows N] [--cpu], where N is a multiple of 10 from 1000.`,
  );
  process.exit(2);
}

if (!existsSync(join(here, 'node_modules'))) {
  console.log('Installing the engines to compare with…');
  execSync('npm ci --ignore-scripts --no-audit --no-fund', { cwd: here, stdio: 'inherit' });
}

const { Bench } = await import('./lib/bench.mjs');
const folder = mkdtempSync(join(tmpdir(), 'open-data-widgets-bench-'));
const bench = new Bench(folder, rows, values.cpu ? 'cpu' : 'wall');
console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}, ${bench.clock} time`);
try {
  for (const name of positionals.length > 0 ? positionals : parts) {
    console.log(`\n## ${name}`);
    await (await import(`./parts/${name}.mjs`)).run(bench);
  }
} finally {
  bench.stopEngines();
  rmSync(folder, { recursive: true });
}
