import { describe, expect, it } from 'vitest';
import { pathSeparator, publishedFacets } from '../../src/protocol/fields.js';
import { fold } from '../../src/protocol/fold.js';
import { parseSort, sortDirection, sortParameter } from '../../src/protocol/sort.js';

const field = (name, type, ...annotations) => ({ name, label: name, type, annotations });

describe('sort', () => {
  it('reverses a default that depends on the type', () => {
    expect(sortDirection(field('n', 'int'), false)).toBe('descending');
    expect(sortDirection(field('t', 'text'), false)).toBe('ascending');
    expect(sortParameter(field('d', 'date'), 'ascending')).toBe('-d');
    expect(sortParameter(field('t', 'text'), 'descending')).toBe('-t');
  });

  it('splits a list', () => {
    expect(parseSort('a, -b,')).toEqual([
      { name: 'a', reversed: false },
      { name: 'b', reversed: true },
    ]);
  });
});

describe('facets of a dataset', () => {
  const fields = [field('a', 'text', { name: 'facet', args: [''] }), field('b', 'text', { name: 'hierarchical' })];

  it('come from the annotations, unless the metadata lists them', () => {
    const dataset = { datasetid: 'd', metas: {}, fields };
    expect(publishedFacets(dataset)).toEqual([{ field: fields[0], sort: undefined }]);
    const facets = [{ field_name: 'b', facetsort: 'alphanum' }, { field_name: 'gone' }];
    expect(publishedFacets({ ...dataset, extra_metas: { asset_content_configuration: { facets } } })).toEqual([
      { field: fields[1], sort: 'alphanum' },
    ]);
  });

  it('nest only for dates and hierarchies', () => {
    expect([...fields, field('c', 'date')].map(pathSeparator)).toEqual([undefined, '/', '/']);
  });
});

it.each([
  ['Orléans', 'orleans'],
  ['İSTANBUL', 'istanbul'],
  ['Łódź Œuvre Straße', 'lodz oeuvre strasse'],
  ['الدَّوْحَة', 'الدوحة'],
  ['أسواق إلى آخر', 'اسواق الى اخر'],
])('folds %s', (text, folded) => expect(fold(text)).toBe(folded));
