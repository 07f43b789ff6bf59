import { defineMessages } from '../../ui/translations.js';

export const messages = defineMessages('pagination', {
  label: 'Pages',
  page: 'Page {number}',
  previous: 'Previous page',
  next: 'Next page',
});
