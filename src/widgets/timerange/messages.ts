import { defineMessages } from '../../ui/translations.js';

export const messages = defineMessages('timerange', {
  range: 'Range of dates',
  from: 'From',
  to: 'To',
  open: 'Any date',
  time: '{end}, time of day',
  reversed: 'The end is before the start. Change one of them.',
  zone: 'Time zone: {zone}',
});
