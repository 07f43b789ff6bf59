import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { CsvRows } from '../../src/cartography/csv-rows.js';
import { joinKeys } from '../../src/cartography/join.js';
import { nearestIcon, searchIcons } from '../../src/cartography/pictos.js';

describe('streamed CSV', () => {
  it('gives the same rows however it is cut into pieces', () => {
    const cell = fc.string({ unit: fc.constantFrom('a', ' ', ';', '"', '\n', '\r', 'é') });
    const check = (table: string[][], size: number) => {
      const text = Papa.unparse(table, { delimiter: ';' });
      const rows: (readonly string[])[] = [];
      const reader = new CsvRows((cells) => rows.push(cells));
      for (let at = 0; at < text.length; at += size) reader.push(text.slice(at, at + size));
      reader.end();
      expect(rows).toEqual(table);
    };
    fc.assert(fc.property(fc.array(fc.tuple(cell, cell, cell)), fc.integer({ min: 1, max: 40 }), check), {
      seed: 2,
      numRuns: 400,
    });
  });
});

describe('a join', () => {
  it('forgives lost zeros, case and accents, and reports what is left on either side', () => {
    expect(joinKeys(['01', 'Rhône', '99', ''], ['RHONE ', '1', 'XX'])).toEqual({
      rows: [1, 0, -1, -1],
      report: { matched: 2, keysWithoutShape: ['XX'], shapesWithoutRow: ['99', ''] },
    });
  });

  it('does not lend one shape’s row to another whose key only looks like it', () => {
    expect(joinKeys(['01', '1'], ['1']).rows).toEqual([-1, 0]);
  });
});

describe('pictos', () => {
  const icons = readdirSync('node_modules/@mapbox/maki/icons').map((file) => file.replace('.svg', ''));

  it.each([
    ['ods-peak', 'mountain'],
    ['college', 'college'],
    ['icon-plane', 'airport'],
    ['ods-fire_station', 'fire-station'],
    ['pdpicto-bus_stop', 'bus'],
    ['../../etc', undefined],
  ])('%s is nearest to %s', (picto, icon) => expect(nearestIcon(picto, icons)).toBe(icon));

  it('are found by meaning', () => expect(searchIcons('Coffee', icons)).toEqual(['cafe']));
});
