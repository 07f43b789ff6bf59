import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { MapDocument } from '../../../src/cartography/document.js';
import { parseMapDocument } from '../../../src/cartography/validate.js';
import { embedAddress, readFragment, withoutFragment } from '../../../src/widgets/builder/address.js';
import { fromDataUrl, toDataUrl } from '../../../src/widgets/builder/formats/data-url.js';
import { layersOf } from '../../../src/widgets/builder/formats/layer-data.js';
import { decodeLink, encodeLink } from '../../../src/widgets/builder/formats/link.js';
import { shareMap, withoutSecrets } from '../../../src/widgets/builder/formats/shareable.js';
import { FileShelf } from '../../../src/widgets/builder/storage/file-shelf.js';
import { checkStored } from '../../../src/widgets/builder/storage/storage.js';
import { tabNote } from '../../../src/widgets/builder/storage/tab-note.js';
import { anyMap } from './arbitraries.js';

const fixture = (name: string) => readFileSync(`test/fixtures/formats/${name}`, 'utf8').trim();
const codeOf = (json: string) => `1.${deflateSync(json).toString('base64url')}`;
const mapOf = (...sources: object[]): MapDocument => ({
  version: 1,
  groups: sources.map((data, index) => ({ layers: [{ data, title: `Layer ${index}` }] })),
});

describe('a link', () => {
  it('loses nothing of any map', async () => {
    const roundTrip = async (map: MapDocument) => {
      const code = await encodeLink(map);
      expect(code).toMatch(/^1\.[\w-]+$/);
      expect(await decodeLink(code)).toEqual(map);
    };
    await fc.assert(fc.asyncProperty(anyMap, roundTrip), { seed: 7, numRuns: 40 });
  });

  it('says so when it is cut short or altered, but not for a full stop after it', async () => {
    const code = fixture('map-link-1.txt');
    const altered = `${code.slice(0, 90)}${code[90] === 'A' ? 'B' : 'A'}${code.slice(91)}`;
    for (const damaged of ['', '1.', 'nonsense', code.slice(0, -9), altered, codeOf('{"version"')]) {
      await expect(decodeLink(damaged)).rejects.toThrow(/damaged or cut short/);
    }
    expect(await decodeLink(`${code}).`)).toEqual(await decodeLink(code));
  });

  it('refuses a later format, a map that is not one, and one that inflates past 1 MB', async () => {
    await expect(decodeLink('2.abc')).rejects.toThrow(/format 2. Update/);
    await expect(decodeLink(codeOf('{"version":9,"groups":[]}'))).rejects.toThrow(/format 9. Update/);
    await expect(decodeLink(codeOf('{"version":1,"groups":[{"layers":5}]}'))).rejects.toThrow(/at groups.0.layers/);
    await expect(decodeLink(codeOf(' '.repeat(5_000_000)))).rejects.toThrow(/1 MB/);
  });

  it('is found in the fragment, also after the path of a portal', () => {
    expect(readFragment('https://a.test/?map=x#map=1.ab')).toEqual({ map: '1.ab', isEmbedded: false });
    expect(readFragment('https://a.test/#/map/#id=12').id).toBe('12');
    expect(readFragment('https://a.test/#sitemap=1').map).toBeUndefined();
    expect(readFragment(embedAddress({ builder: 'https://a.test/' }, '1.ab'))).toEqual({
      map: '1.ab',
      isEmbedded: true,
    });
    expect(withoutFragment('https://a.test/#/map/#id=12')).toBe('https://a.test/#/map/');
  });
});

describe('sharing', () => {
  it('keeps every byte of a file in an address that the browser reads alike', async () => {
    const roundTrip = async (bytes: Uint8Array) => {
      const address = `${toDataUrl(bytes)}#a.bin`;
      expect(fromDataUrl(address)).toEqual(bytes);
      expect(new Uint8Array(await (await fetch(address)).arrayBuffer())).toEqual(bytes);
    };
    await fc.assert(fc.asyncProperty(fc.uint8Array({ maxLength: 60 }), roundTrip), { seed: 7, numRuns: 60 });
  });

  it('packs a small file, and names the layers of a large one and of one that is gone', async () => {
    const shelf = new FileShelf();
    const small = shelf.add('café #1.csv', new Blob(['name,lat,lon\nA,1,2\n']));
    const large = shelf.add('large.csv', new Blob([randomBytes(100_000)]));
    const { map, code, leftOut } = await shareMap(
      mapOf({ src: large }, { src: small }, { src: 'ods-file:0#a.csv' }),
      shelf,
    );
    expect(leftOut.map(({ title }) => title)).toEqual(['Layer 0', 'Layer 2']);
    expect(layersOf(map).map(({ data }) => data)).toEqual([
      { src: 'data:,name,lat,lon%0aA,1,2%0a#caf%C3%A9%20%231.csv' },
    ]);
    expect(await decodeLink(code)).toEqual(map);

    const elsewhere = new FileShelf();
    expect(await elsewhere.pack(elsewhere.unpack(map))).toEqual(map);
  });

  it('leaves out credentials', () => {
    const secret = mapOf(
      { domain: 'https://me:pw@data.test/', dataset: 'a', parameters: { apikey: 'k', 'refine.a': 'b' } },
      { src: 'https://files.test/a.csv?apikey=k&token=t&format=csv&access_token=u' },
    );
    expect(layersOf(withoutSecrets(secret)).map(({ data }) => data)).toEqual([
      { domain: 'https://data.test/', dataset: 'a', parameters: { 'refine.a': 'b' } },
      { src: 'https://files.test/a.csv?format=csv' },
    ]);
  });
});

describe('what was kept in format 1', () => {
  const exported = JSON.parse(fixture('map-export-1.json'));

  it('opens whole from a file and from a link', async () => {
    expect(parseMapDocument(exported)).toEqual(exported);
    expect(await decodeLink(fixture('map-link-1.txt'))).toEqual(exported);
  });

  it('opens whole from storage, and from the note of a tab', () => {
    const stored = JSON.parse(fixture('map-stored-1.json'));
    expect(checkStored(stored)).toEqual(stored);
    expect(() => checkStored({ ...stored, version: 2 })).toThrow(/format 2. Update/);
    const note = tabNote('key', () => ({ getItem: () => fixture('map-tab-note-1.json') }) as unknown as Storage).read();
    expect(note).toMatchObject({ id: stored.id, revision: 3, unwritten: stored.draft });
  });
});
