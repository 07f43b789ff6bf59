import { strToU8, zipSync } from 'fflate';
import { describe, expect, test, vi } from 'vitest';
import { createPortal } from '../../../src/backend/portal/create-portal.js';
import { surveyPortal } from '../../../src/backend/portal/survey-portal.js';
import { fileId } from '../../../src/backend/table/file-value.js';
import { fixture } from '../ingest/support.js';
import { listing, portalOver, recordsOf } from './support.js';

const CSV = 'name,size\nA,1\nB,2';
const idsOf = async (portal) => (await portal.catalog()).map(({ datasetid }) => datasetid);

describe('with no settings', () => {
  test('a dataset is named after its file, and has the features that its fields allow', async () => {
    const { portal } = portalOver({ 'Bus_stops-2024.csv': 'lat,lon,checked\n1.5,2.5,2024-01-31 08:00' });
    expect(await portal.catalog()).toMatchObject([
      {
        datasetid: 'bus_stops-2024',
        features: ['analyze', 'geo', 'timeserie'],
        metas: { title: 'Bus stops 2024', records_count: 1, modified: '2024-03-09T08:15:00+00:00', timezone: 'UTC' },
      },
    ]);
  });

  test('ids are distinct, and a name needs no extension', async () => {
    const { portal } = portalOver({
      'a.csv': CSV,
      'a.json': '[{"x":1}]',
      'search.csv': CSV,
      download: '[{"x":1}]',
      'مدارس.csv': CSV,
    });
    expect(await idsOf(portal)).toEqual(['a', 'a-2', 'search-2', 'download', 'mdars']);
  });

  test('a later layer is found without the catalog', async () => {
    const { portal } = portalOver({ 'town.zip': fixture('shapefiles.zip') });
    expect((await portal.dataset('town-parks')).description.metas.title).toBe('Town: parks');
    expect(await idsOf(portal)).toEqual(['town', 'town-parks']);
    await expect(portal.dataset('town-park')).rejects.toMatchObject({
      kind: 'not-found',
      message: expect.stringContaining('"town-parks"'),
    });
  });
});

describe('a bad file', () => {
  test('does not take down the others, and is tried again', async () => {
    const contents = { 'bad.csv': '%PDF-1.4', 'good.csv': CSV };
    const { portal } = portalOver(contents);
    expect(await idsOf(portal)).toEqual(['good']);
    expect(portal.readings()).toMatchObject([
      { state: 'failed', error: expect.stringMatching(/^bad\.csv: .*PDF/) },
      { state: 'ready' },
    ]);
    await expect(portal.dataset('bad')).rejects.toMatchObject({ kind: 'file' });
    contents['bad.csv'] = CSV;
    expect(await idsOf(portal)).toEqual(['bad', 'good']);
  });

  test("is the catalog's error when there is no other", async () => {
    await expect(portalOver({ 'a.csv': '' }).portal.catalog()).rejects.toThrow('a.csv: It is empty.');
  });

  test('that never ends is stopped at the limit', async () => {
    const cancel = vi.fn();
    const body = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(1e5)), cancel });
    const portal = createPortal({
      files: { open: async () => ({ body }) },
      source: { files: ['a'] },
      maxFileBytes: 2e6,
    });
    await expect(portal.dataset('a')).rejects.toThrow('limit of 2 MB');
    expect(cancel).toHaveBeenCalled();
  });
});

test('a long reading lets other work run, and tells its progress', async () => {
  const rows = Array.from({ length: 200_000 }, (_, row) => `n${row},${row / 7}`);
  const { portal } = portalOver({ 'a.csv': `name,size\n${rows.join('\n')}`, 'b.csv': CSV }, { versioned: false });
  const fractions: number[] = [];
  const timer = setInterval(() => {
    const [reading] = portal.readings();
    if (reading!.state === 'reading') fractions.push(reading!.progress.fraction ?? 0);
  });
  await portal.dataset('a');
  clearInterval(timer);
  expect(fractions.some((fraction) => fraction > 0.2)).toBe(true);
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect(portal.readings().map(({ state }) => state)).toEqual(['ready', 'waiting']);
});

describe.each([true, false])('refresh, with file versions: %s', (versioned) => {
  test('forgets only the files and entries that changed', async () => {
    const contents = {
      'portal.json': listing({ file: 'a.csv' }, { file: 'b.csv' }, { file: 'c.csv' }),
      'a.csv': CSV,
      'b.csv': CSV,
      'c.csv': CSV,
    };
    const { portal } = portalOver(contents, { versioned });
    const before = await portal.catalog();
    await portal.refresh();
    expect(await portal.catalog()).toBe(before);

    contents['b.csv'] = CSV.replace('1', '7');
    contents['portal.json'] = listing({ file: 'a.csv' }, { file: 'b.csv' }, { file: 'c.csv', metas: { title: 'New' } });
    await portal.refresh();
    const after = await portal.catalog();
    expect(after[0]).toBe(before[0]);
    expect(recordsOf(await portal.dataset('b'))[0]).toEqual({ name: 'A', size: 7 });
    expect(after[2]!.metas.title).toBe('New');
  });
});

describe('snapshots', () => {
  /** Stores a snapshot of `CSV`, marked so that its use can be seen. */
  async function stored() {
    const kept = new Map();
    const snapshots = {
      get: async (key) => kept.get(key),
      set: async (key, value) => void kept.set(key, structuredClone(value)),
    };
    await portalOver({ 'a.csv': CSV }, { snapshots }).portal.dataset('a');
    await vi.waitUntil(() => kept.size);
    const [snapshot] = kept.values();
    snapshot.tables[0].table.columns.get('size').values[0] = 99;
    const firstSize = async (contents, options = {}) =>
      recordsOf(await portalOver(contents, { snapshots, ...options }).portal.dataset('a'))[0]!.size;
    return { snapshot, firstSize };
  }

  test('spare a second reading', async () => {
    expect(await (await stored()).firstSize({ 'a.csv': CSV })).toBe(99);
  });

  test.each([
    ['the file changes', { 'a.csv': `${CSV}\nC,3` }, {}],
    ['its settings change', { 'a.csv': CSV, 'portal.json': listing({ file: 'a.csv', missing: [] }) }, {}],
    ['the store gives no version', { 'a.csv': CSV }, { versioned: false }],
  ])('are not used when %s', async (_, contents, options) => {
    expect(await (await stored()).firstSize(contents, options)).toBe(1);
  });

  test('of another version, or in a store that fails, do no harm', async () => {
    const { snapshot, firstSize } = await stored();
    snapshot.basis = snapshot.basis.replace(/^\[\d+/, '[0');
    expect(await firstSize({ 'a.csv': CSV })).toBe(1);
    const fail = () => Promise.reject(new Error('Full'));
    expect(await firstSize({ 'a.csv': CSV }, { snapshots: { get: fail, set: fail } })).toBe(1);
  });
});

describe('assets', () => {
  const contents = {
    'site/portal.json': listing({
      file: 'a.csv',
      fields: [{ name: 'photo', type: 'file' }],
      attachments: [{ file: 'docs/Read me.pdf' }],
    }),
    'site/a.csv': 'name,photo\nA,img/a.png\nB,../secret.png\nC,.env\nD,https://photos.test/d.png\nsecret.png,',
    'site/img/a.png': 'image',
    'site/docs/Read me.pdf': 'document',
  };
  const { portal } = portalOver(contents);
  const textOf = async (asset) => new Response((await asset.open()).body).text();

  test('are those that the settings list and file fields name', async () => {
    const { description } = await portal.dataset('a');
    expect(description).toMatchObject({
      features: ['analyze', 'image'],
      attachments: [{ id: 'read_me_pdf', mimetype: 'application/pdf' }],
    });
    expect(await textOf(await portal.asset('a', 'attachment', 'read_me_pdf'))).toBe('document');
    expect(await textOf(await portal.asset('a', 'file', fileId('img/a.png')))).toBe('image');
  });

  test.each(['../secret.png', '.env', 'secret.png', 'portal.json'])('%s is not one', async (path) => {
    await expect(portal.asset('a', 'file', fileId(path))).rejects.toMatchObject({ kind: 'not-found' });
  });

  test('an address in the data is pointed to, never fetched', async () => {
    const asset = await portal.asset('a', 'file', fileId('https://photos.test/d.png'));
    expect(asset.url).toBe('https://photos.test/d.png');
    await expect(asset.open()).rejects.toMatchObject({ kind: 'not-found' });
  });
});

test('a survey gives settings from which the same catalog comes without opening a file', async () => {
  const contents = {
    'portal.json': listing(
      {
        file: 'a.csv',
        fields: [
          { name: 'Photo Name', type: 'file' },
          { name: 'When', date_order: 'mdy' },
        ],
      },
      { file: 'town.zip' },
      { file: 'b.zip' },
      { file: 'missing.csv' },
    ),
    'a.csv':
      'Photo Name,When,Share,lat,lon,Kind,Month\na.png,01/02/2024 08:00,5%,1.5,2.5,N/A,2024-01\na.png,02/02/2024 09:00,6%,1.5,,x,2024-02',
    'town.zip': fixture('shapefiles.zip'),
    'b.zip': zipSync({ 'b.csv': strToU8('wkt,n\nPOINT (380230 385291),1') }),
  };
  const first = portalOver(contents);
  const { settings, paths, readings } = await surveyPortal(first.options);
  expect(paths).toEqual(['a.csv', 'a.png', 'town.zip', 'b.zip']);
  expect(readings.map(({ state }) => state)).toEqual(['ready', 'ready', 'ready', 'ready', 'failed']);

  const { portal, opened } = portalOver({ ...contents, 'portal.json': JSON.stringify(settings) });
  expect(await portal.catalog()).toEqual(await first.portal.catalog());
  expect(opened).toEqual(['portal.json']);
  for (const id of await idsOf(portal)) {
    const [described, guessed] = [await portal.dataset(id), await first.portal.dataset(id)];
    expect([described.table, described.description]).toEqual([guessed.table, guessed.description]);
  }
});
