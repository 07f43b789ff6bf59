// Writes the demo to demo/site: a folder of public data goes through the `build` command, as a publisher's would.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { DATASETS } from './datasets.js';
import { COUNTRY_FILES } from './datasets/countries.js';
import { examplesPage } from './examples.js';

const SITE = 'demo/site';
const PORTAL = {
  title: 'Open data demo',
  site: {
    description:
      'Search, map, chart, share and download public data. This whole portal is a folder of plain files: your browser answers every query.',
    footer: 'Made with open-data-widgets. Each dataset’s page credits its source and gives its licence.',
    map: 'example-map.json',
    links: [{ label: 'Widget examples', url: 'examples/' }],
  },
  datasets: DATASETS,
};

const now = new Date();

function write(file, content) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
  // With one date for all, the catalog opens in the order of the list.
  utimesSync(file, now, now);
}

const source = mkdtempSync(join(tmpdir(), 'open-data-widgets-demo-'));
try {
  for (const { file, make } of DATASETS) write(join(source, file), make());
  for (const [file, content] of COUNTRY_FILES) write(join(source, file), content);
  write(join(source, PORTAL.site.map), readFileSync(new URL('example-map.json', import.meta.url)));
  write(join(source, 'portal.json'), JSON.stringify(PORTAL));

  rmSync(SITE, { recursive: true, force: true });
  execFileSync(process.execPath, ['dist/modules/cli.js', 'build', source, '--out', SITE], { stdio: 'pipe' });
  write(join(SITE, 'examples/index.html'), examplesPage());
} finally {
  rmSync(source, { recursive: true });
}
