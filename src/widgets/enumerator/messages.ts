import { defineMessages } from '../../ui/translations.js';

export const messages = defineMessages('enumerator', {
  none: 'No results',
  advice: 'Remove a filter, or search for other words.',
});
