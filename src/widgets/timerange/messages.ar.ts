export default {
  range: 'النطاق الزمني',
  from: 'من',
  to: 'إلى',
  open: 'أي تاريخ',
  time: '{end}، الوقت',
  reversed: 'النهاية تسبق البداية. غيّر إحداهما.',
  zone: 'المنطقة الزمنية: {zone}',
};
