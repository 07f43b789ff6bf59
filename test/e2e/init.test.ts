import { spawn, spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { COMMAND, served, temporaryFolder } from './support.js';

const FILES = {
  'Bus stops.csv': 'Stops\n\nName;Code;lat;lon\nDepot;04;48,5734;7,7521\n',
  'old.xls': Buffer.from('d0cf11e0a1b11ae1', 'hex'),
  '~$open.xlsx': 'lock',
  'README.txt': 'About',
  'package.json': '{}',
};

const init = (path: string) => spawnSync(process.execPath, [COMMAND, 'init', path], { encoding: 'utf8' });

test('init writes the guesses, which serve then reads, and never overwrites them', async () => {
  const folder = temporaryFolder(FILES);
  const settings = () => readFileSync(join(folder, 'portal.json'), 'utf8');
  const first = init(folder);
  expect(first).toMatchObject({ status: 0, stdout: expect.stringContaining('portal.json') });
  expect(first.stderr).toMatch(/separator ";", header on line 3/);
  expect(first.stderr).toMatch(/Error: old\.xls: It is an old Excel workbook/);
  expect(JSON.parse(settings()).datasets).toMatchObject([
    { datasetid: 'bus-stops', metas: { title: 'Bus stops' } },
    { file: 'old.xls' },
  ]);
  expect(settings()).toContain('{ "name": "code", "label": "Code", "type": "text" }');
  expect(settings()).not.toContain('records_count');

  const written = settings();
  expect(init(folder)).toMatchObject({ status: 2, stderr: expect.stringContaining('already exists') });
  expect(settings()).toBe(written);

  const { records } = await (await fetch(`${await served(folder)}/api/records/1.0/search/?dataset=bus-stops`)).json();
  expect(records[0].fields).toMatchObject({ code: '04', geo_point_2d: [48.5734, 7.7521] });
});

test('init writes nothing if no file can be read', () => {
  const folder = temporaryFolder({ 'a.csv': '<html><body>Sign in</body></html>' });
  expect(init(folder)).toMatchObject({ status: 1, stderr: expect.stringContaining('web page') });
  expect(existsSync(join(folder, 'portal.json'))).toBe(false);
});

test('serve prints the reports before anyone visits', async () => {
  const child = spawn(process.execPath, [COMMAND, 'serve', temporaryFolder(FILES), '--port', '0']);
  onTestFinished(() => void child.kill());
  let printed = '';
  child.stderr.on('data', (text) => (printed += text));
  await expect.poll(() => printed).toContain('Bus stops.csv: dataset "bus-stops", 1 row');
});
