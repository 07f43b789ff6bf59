import { defineMessages } from '../../ui/translations.js';

const english = {
  label: 'Range of dates',
  from: 'From',
  to: 'To',
  noDates: 'No record has a date',
};

export const messages = defineMessages('slider', english, {
  fr: () => import('./messages.fr.js'),
  ar: () => import('./messages.ar.js'),
});
