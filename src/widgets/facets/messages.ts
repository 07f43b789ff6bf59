import { defineMessages } from '../../ui/translations.js';

const english = {
  more: 'More',
  less: 'Less',
  exclude: 'Exclude {value}',
  excluded: 'excluded',
  search: 'Find a value',
  searchIn: 'Find a value of {facet}',
  noMatch: 'No value matches',
  noOtherMatch: 'No other value matches',
  noValues: 'No values',
  cut: 'Only the first {count} values are listed.',
  noFacets: 'This data has no filters to choose from.',
};

export const messages = defineMessages('facets', english, {
  fr: () => import('./messages.fr.js'),
  ar: () => import('./messages.ar.js'),
});
