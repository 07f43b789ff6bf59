import { defineMessages } from '../../ui/translations.js';

const english = {
  search: 'Search',
  reset: 'Clear the search',
  malformed: 'This search cannot be understood.',
  malformedAt: 'This search cannot be understood at character {position}.',
  literally: 'Search for these exact words',
  filters: 'Active filters',
  none: 'No active filters',
  label: '{label}:',
  ownedLabel: '{owners} · {label}:',
  remove: 'Remove the filter {filter}',
  clearAll: 'Clear all',
  not: 'not {value}',
  between: '{from} to {to}',
  from: 'from {value}',
  until: 'up to {value}',
  area: 'Area',
  drawn: 'drawn on the map',
  shape: 'chosen on the map',
  at: 'at {place}',
  within: 'within {distance} of {place}',
};

export const messages = defineMessages('search', english, {
  fr: () => import('./messages.fr.js'),
  ar: () => import('./messages.ar.js'),
});
