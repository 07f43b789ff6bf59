import { defineMessages } from '../../ui/translations.js';

export const messages = defineMessages('legend', {
  range: '{min} to {max}',
  noValue: 'No value',
});
