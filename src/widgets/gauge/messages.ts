import { defineMessages } from '../../ui/translations.js';

const english = {
  reading: '{share} ({value} of {max})',
  noValue: 'No value',
};

export const messages = defineMessages('gauge', english, {
  fr: () => import('./messages.fr.js'),
  ar: () => import('./messages.ar.js'),
});
