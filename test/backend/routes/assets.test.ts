import { expect, test } from 'vitest';
import { createPortal } from '../../../src/backend/portal/create-portal.js';
import { memoryFiles } from '../../../src/backend/portal/memory-files.js';
import type { Portal } from '../../../src/backend/portal/portal.js';
import { ApiError } from '../../../src/protocol/errors.js';
import { apiOf, portalOf } from '../harness.js';

const LISTED = {
  'file photo': ['oak.png', 'image/png'],
  'file drawing': ['plan.svg', 'image/svg+xml'],
  'attachment guide': ['guide.html', 'text/html'],
  'alternative_export source': ['source.bin', 'not\r\na type'],
};

const asset: Portal['asset'] = async (_dataset, kind, id) => {
  const [filename, mimetype] = LISTED[`${kind} ${id}`] ?? [];
  if (!filename) throw new ApiError('not-found', 'There is no such file.');
  return {
    id,
    kind,
    filename,
    mimetype,
    open: async () => ({ body: new Blob([filename]).stream(), version: '"1 é"' }),
  };
};
const api = apiOf({ ...portalOf(), asset });

test.each([
  ['/api/datasets/1.0/t/files/photo/', 'image/png', 'inline; filename="oak.png"'],
  ['/api/datasets/1.0/t/images/photo/300', 'image/png', 'inline; filename="oak.png"'],
  ['/explore/dataset/t/files/photo/download/', 'image/png', 'attachment; filename="oak.png"'],
  ['/explore/dataset/t/files/drawing/300/', 'image/svg+xml', 'attachment; filename="plan.svg"'],
  ['/api/datasets/1.0/t/attachments/guide/', 'text/html', 'attachment; filename="guide.html"'],
  ['/api/datasets/1.0/t/alternative_exports/source', 'application/octet-stream', 'attachment; filename="source.bin"'],
])('%s is served so that it cannot run script', async (path, type, disposition) => {
  const reply = await api.send(path);
  expect(disposition).toContain(`"${await reply.text()}"`);
  expect(Object.fromEntries(reply.headers)).toMatchObject({
    'content-type': type,
    'content-disposition': disposition,
    'content-security-policy': expect.stringMatching(/^sandbox;/),
    'x-content-type-options': 'nosniff',
  });
});

test.each(['attachments/photo', 'files/oak.png', 'files/photo/portal.json'])('%s is not found', async (path) => {
  expect((await api.send(`/api/datasets/1.0/t/${path}`)).status).toBe(404);
});

test('a file that has not changed is not sent again', async () => {
  const path = '/api/datasets/1.0/t/files/photo/';
  const tag = (await api.send(path)).headers.get('ETag')!;
  expect((await api.send(path, { headers: { 'If-None-Match': tag } })).status).toBe(304);
  expect((await api.send(path, { headers: { 'If-None-Match': '"other"' } })).status).toBe(200);
});

test('a portal serves the files that it lists, sends the reader to those elsewhere, and keeps the rest', async () => {
  const fields = [{ name: 'photo', type: 'file' }];
  const files = memoryFiles({
    'portal.json': JSON.stringify({ datasets: [{ file: 't.csv', fields, attachments: [{ file: 'guide.txt' }] }] }),
    't.csv': 'n,photo\n1,oak.png\n2,https://example.org/été.png\n3,../private.txt\n',
    'oak.png': 'an oak',
    'guide.txt': 'a guide',
    '../private.txt': 'not for readers',
  });
  const portal = apiOf(createPortal({ files, source: { portal: 'portal.json' } }));
  const { records } = await portal.json('search', 'dataset=t');
  const [oak, elsewhere, outside] = await Promise.all(
    records.map((record) => portal.send(`/api/datasets/1.0/t/files/${record.fields.photo.id}/`)),
  );
  expect(await oak.text()).toBe('an oak');
  expect([elsewhere.status, elsewhere.headers.get('Location')]).toEqual([302, 'https://example.org/%C3%A9t%C3%A9.png']);
  expect(outside.status).toBe(404);

  const { attachments } = await (await portal.send('/api/datasets/1.0/t/')).json();
  expect(await (await portal.send(`/api/datasets/1.0/t/attachments/${attachments[0].id}/`)).text()).toBe('a guide');
});
