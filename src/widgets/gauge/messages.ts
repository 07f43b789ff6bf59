import { defineMessages } from '../../ui/translations.js';

export const messages = defineMessages('gauge', {
  reading: '{share} ({value} of {max})',
  noValue: 'No value',
});
