import { defineMessages } from '../../ui/translations.js';

const english = {
  chooseOne: 'Choose an option',
  chooseSeveral: 'Choose one or more options',
  chosen: '{count} chosen',
  filter: 'Filter the options',
  all: 'Choose all',
  clear: 'Clear',
  none: 'No options',
  noMatch: 'No option matches',
  more: { one: '{count} more option: type to find it', other: '{count} more options: type to find them' },
};

export const messages = defineMessages('select', english, {
  fr: () => import('./messages.fr.js'),
  ar: () => import('./messages.ar.js'),
});
