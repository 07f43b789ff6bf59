import { defineMessages } from '../../ui/translations.js';

const english = {
  none: 'No results',
  advice: 'Remove a filter, or search for other words.',
};

export const messages = defineMessages('enumerator', english, {
  fr: () => import('./messages.fr.js'),
  ar: () => import('./messages.ar.js'),
});
