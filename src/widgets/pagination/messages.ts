import { defineMessages } from '../../ui/translations.js';

const english = {
  label: 'Pages',
  page: 'Page {number}',
  previous: 'Previous page',
  next: 'Next page',
};

export const messages = defineMessages('pagination', english, {
  fr: () => import('./messages.fr.js'),
  ar: () => import('./messages.ar.js'),
});
