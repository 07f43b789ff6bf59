import { expect, it } from 'vitest';
import { readViewState } from '../../../src/widgets/context/view-state.js';
import { listMetadata } from '../../../src/widgets/dataset/metadata.js';

it('lists the usual metadata first, then the publisher’s own, and none of the portal’s workings', () => {
  const entries = listMetadata({
    datasetid: 'trees',
    fields: [],
    metas: {
      contact: 'a@b.org',
      title_fr: 'Arbres',
      domain: 'x',
      theme: ['', 'Nature'],
      publisher: 'City',
      nested: {},
    },
    interop_metas: { dcat: { publisher: 'Other', granularity: 'Street' } },
  });
  expect(entries.map(({ name, values }) => `${name}=${values}`)).toEqual([
    ...['datasetid=trees', 'publisher=City', 'theme=Nature', 'contact=a@b.org', 'granularity=Street'],
  ]);
});

it('takes a basemap’s name from a link, but not a tile server’s address', () => {
  expect(readViewState('?basemap=outline&location=3,1,2&q=a')).toEqual({ basemap: 'outline', location: '3,1,2' });
  expect(readViewState('?basemap=https://tiles.test/{z}/{x}/{y}.png')).toEqual({});
});
