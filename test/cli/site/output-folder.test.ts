import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { MANIFEST, writeFolder } from '../../../src/cli/site/output-folder.js';
import { temporaryFolder } from '../../e2e/support.js';

const write = (folder: string, files: Record<string, string | (() => Promise<ReadableStream>)>) =>
  writeFolder(folder, { files: new Map(Object.entries(files)), outlives: (path) => path.startsWith('chunks/') });
const present = (folder: string, ...paths: string[]) => paths.filter((path) => existsSync(join(folder, path)));

it('removes what it wrote and no longer needs, and nothing else', async () => {
  const folder = temporaryFolder({ CNAME: 'mine', 'a/notes.txt': 'mine' });
  await write(folder, { 'a/1': 'x', 'b/c/2': 'x', edited: 'x', 'chunks/old.js': 'x', kept: 'x' });
  writeFileSync(join(folder, 'edited'), 'now mine');
  await write(folder, { kept: 'y' });
  expect(present(folder, 'CNAME', 'a/notes.txt', 'a/1', 'b', 'edited', 'chunks/old.js', 'kept')).toEqual([
    ...['CNAME', 'a/notes.txt', 'edited', 'chunks/old.js', 'kept'],
  ]);
});

it('writes nothing when a file of someone else’s is in the way', async () => {
  const folder = temporaryFolder({ 'index.html': 'mine', data: 'a file, not a folder' });
  await expect(write(folder, { new: 'x', 'index.html': 'x', 'data/a.csv': 'x' })).rejects.toThrow(
    'did not write: data/a.csv, index.html.',
  );
  expect([readFileSync(join(folder, 'index.html'), 'utf8'), present(folder, 'new', MANIFEST)]).toEqual(['mine', []]);
});

it('leaves an unchanged file alone, and dates a changed one in a later second', async () => {
  const folder = temporaryFolder();
  const seconds = (path: string) => Math.floor(statSync(join(folder, path)).mtimeMs / 1000);
  await write(folder, { same: 'x', changed: 'x' });
  const before = { same: statSync(join(folder, 'same')).mtimeMs, changed: seconds('changed') };
  await write(folder, { same: async () => new Blob(['x']).stream(), changed: async () => new Blob(['y']).stream() });
  expect(statSync(join(folder, 'same')).mtimeMs).toBe(before.same);
  expect(seconds('changed')).toBeGreaterThan(before.changed);
  expect(readFileSync(join(folder, 'changed'), 'utf8')).toBe('y');
});

it('carries on after a build that was cut short', async () => {
  const folder = temporaryFolder();
  await expect(write(folder, { first: 'x', second: () => Promise.reject(new Error('cut')) })).rejects.toThrow('cut');
  await write(folder, { first: 'y', second: 'y' });
  expect(readFileSync(join(folder, 'first'), 'utf8')).toBe('y');
});

it('reads a manifest of version 1', async () => {
  const manifest = readFileSync('test/fixtures/formats/build-manifest-1.json');
  const folder = temporaryFolder({ [MANIFEST]: manifest, 'old/trees.csv': 'name\noak\n', 'unfinished.html': '<!doc' });
  await write(folder, { new: 'x' });
  expect(present(folder, 'old', 'unfinished.html', 'new')).toEqual(['new']);
});

it.each(['{', '{"version":2,"files":{}}', '{"version":1,"files":{"../outside":""}}'])(
  'refuses the manifest %s',
  async (manifest) => {
    const parent = temporaryFolder({ [`site/${MANIFEST}`]: manifest, outside: 'mine' });
    await expect(write(join(parent, 'site'), { new: 'x' })).rejects.toThrow('damaged, or from a newer version');
    expect(present(parent, 'outside', 'site/new')).toEqual(['outside']);
  },
);
