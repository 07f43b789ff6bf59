export default {
  reading: '{share} ({value} من {max})',
  noValue: 'لا قيمة',
};
