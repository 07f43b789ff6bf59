import { expect, it } from 'vitest';
import { datasetPath, embedPath, matchPage, tabsOf } from '../../src/protocol/pages.js';

it.each([
  ['', { kind: 'catalog' }],
  ['explore', { kind: 'catalog' }],
  ['explore/index.html', { kind: 'catalog' }],
  ['explore/dataset/trees', { kind: 'dataset', id: 'trees' }],
  ['explore/dataset/trees%40paris/map/', { kind: 'dataset', id: 'trees@paris', tab: 'map' }],
  ['explore/dataset/trees/download/', { kind: 'download', id: 'trees' }],
  ['explore/embed/dataset/trees/table/index.html', { kind: 'embed', id: 'trees', tab: 'table' }],
  ['explore/dataset/', undefined],
  ['explore/dataset/%E0%A4%A/', undefined],
  ['examples/', undefined],
])('reads the path "%s"', (path, page) => {
  expect(matchPage(path)).toEqual(page);
});

it('reads back the paths that it writes, whatever the identifier', () => {
  for (const id of ['trees', 'a/b?c#d', 'أشجار', 'download']) {
    expect(matchPage(datasetPath(id, 'api'))).toEqual({ kind: 'dataset', id, tab: 'api' });
    expect(matchPage(embedPath(id, 'map'))).toEqual({ kind: 'embed', id, tab: 'map' });
  }
});

it('offers only the tabs that the data supports', () => {
  const tabs = (stated) => tabsOf({ datasetid: 'd', metas: {}, fields: [], ...stated }).join(' ');
  expect(tabs({ features: [] })).toBe('information table export api');
  expect(tabs({ features: ['calendar', 'geo', 'image', 'analyze'] })).toBe(
    'information table map analyze images calendar export api',
  );
  expect(tabs({ fields: [{ name: 'at', type: 'geo_point_2d' }] })).toContain('map');
  expect(tabs({ features: ['geo'], has_records: false })).toBe('information');
  expect(tabs({ features: ['geo'], data_visible: false })).toBe('information');
});
