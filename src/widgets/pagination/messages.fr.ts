export default {
  label: 'Pages',
  page: 'Page {number}',
  previous: 'Page précédente',
  next: 'Page suivante',
};
