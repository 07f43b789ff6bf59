import { defineMessages } from '../../ui/translations.js';

const english = {
  range: '{min} to {max}',
  noValue: 'No value',
};

export const messages = defineMessages('legend', english, {
  fr: () => import('./messages.fr.js'),
  ar: () => import('./messages.ar.js'),
});
