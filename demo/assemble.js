// Writes the demo to demo/site as static files, from dist/ and the public data packages.
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { DATASETS } from './datasets.js';
import { examplesPage } from './examples.js';

const SITE = 'demo/site';

function write(path, content) {
  mkdirSync(dirname(join(SITE, path)), { recursive: true });
  writeFileSync(join(SITE, path), content);
}

rmSync(SITE, { recursive: true, force: true });
for (const { file, make } of DATASETS) write(file, make());
write('portal.json', JSON.stringify({ title: 'open-data-widgets demo', datasets: DATASETS }));
write('examples/index.html', examplesPage());
write('index.html', '<!doctype html><meta http-equiv="refresh" content="0; url=examples/"><title>Examples</title>');
for (const name of ['open-data-widgets.js', 'service-worker.js', 'chunks'])
  cpSync(join('dist', name), join(SITE, name), { recursive: true });
