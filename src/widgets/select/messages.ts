import { defineMessages } from '../../ui/translations.js';

export const messages = defineMessages('select', {
  chooseOne: 'Choose an option',
  chooseSeveral: 'Choose one or more options',
  chosen: '{count} chosen',
  filter: 'Filter the options',
  all: 'Choose all',
  clear: 'Clear',
  none: 'No options',
  noMatch: 'No option matches',
  more: { one: '{count} more option: type to find it', other: '{count} more options: type to find them' },
});
