import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { FilePortal } from '../../../src/backend/portal/file-portal.js';
import { surveyPortal } from '../../../src/backend/portal/survey-portal.js';
import { fixture } from '../ingest/support.js';
import { portalOver, recordsOf } from './support.js';

const unzipped = (): Record<string, string | Uint8Array> => unzipSync(fixture('shapefiles.zip'));
const only = (file: string) => ({ source: { files: [file] } });
const FIRST_HALL = { name: 'قاعة', geo_point_2d: [expect.closeTo(53.3641, 3), expect.closeTo(-2.2985, 3)] };

describe('a Shapefile that is not zipped', () => {
  test.each([
    ['small letters', (path: string) => path],
    ['capitals', (path: string) => path.toUpperCase()],
  ])('is read with the files beside it, named in %s', async (_, rename) => {
    const files = Object.fromEntries(Object.entries(unzipped()).map(([path, bytes]) => [rename(path), bytes]));
    const { portal } = portalOver(files, only(rename('halls.shp')));
    expect(recordsOf(await portal.dataset('halls'))[0]).toMatchObject(FIRST_HALL);
  });

  test('takes a .prj in UTF-16, and no web page for a .cpg', async () => {
    const files = unzipped();
    files['halls.prj'] = Buffer.from(`\ufeff${Buffer.from(files['halls.prj']!).toString()}`, 'utf16le');
    files['halls.cpg'] = '<!doctype html><title>Home</title>';
    const { portal } = portalOver(files, only('halls.shp'));
    expect(recordsOf(await portal.dataset('halls'))[0]).toMatchObject(FIRST_HALL);
  });

  test('names its .dbf if that is missing', async () => {
    const { portal } = portalOver({ 'halls.shp': unzipped()['halls.shp']! });
    await expect(portal.dataset('halls')).rejects.toThrow('halls.dbf');
  });

  test('gives a static site the files that it has', async () => {
    const { paths } = await surveyPortal(portalOver(unzipped(), only('parks.shp')).options);
    expect(paths).toEqual(['parks.shp', 'parks.dbf', 'parks.prj']);
  });

  test.each([true, false])('is read again when only its .dbf changes (versioned: %s)', async (versioned) => {
    const files = unzipped();
    const { dataFiles } = await new FilePortal(
      portalOver(files, { ...only('halls.shp'), versioned }).options,
    ).contents();
    const file = dataFiles[0]!;
    await file.load();
    files['halls.dbf'] = Buffer.from(
      Buffer.from(files['halls.dbf']!).toString('latin1').replace('Annexe', 'Annexa'),
      'latin1',
    );
    await file.forgetIfChanged();
    expect(recordsOf((await file.load())[0]!)[1]).toMatchObject({ name: 'Annexa' });
  });
});
