export default {
  label: 'الصفحات',
  page: 'الصفحة {number}',
  previous: 'الصفحة السابقة',
  next: 'الصفحة التالية',
};
