export default {
  label: 'النطاق الزمني',
  from: 'من',
  to: 'إلى',
  noDates: 'لا يحمل أي سجل تاريخًا',
};
