import { defineMessages } from '../../ui/translations.js';

export const messages = defineMessages('slider', {
  label: 'Range of dates',
  from: 'From',
  to: 'To',
  noDates: 'No record has a date',
});
