export default {
  range: 'من {min} إلى {max}',
  noValue: 'لا قيمة',
};
