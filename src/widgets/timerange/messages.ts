import { defineMessages } from '../../ui/translations.js';

const english = {
  range: 'Range of dates',
  from: 'From',
  to: 'To',
  open: 'Any date',
  time: '{end}, time of day',
  reversed: 'The end is before the start. Change one of them.',
  zone: 'Time zone: {zone}',
};

export const messages = defineMessages('timerange', english, {
  fr: () => import('./messages.fr.js'),
  ar: () => import('./messages.ar.js'),
});
