export default {
  cancel: 'إلغاء',
  current: '{label}: {value}',
  niceColors: 'ألوان مقترحة',
  colorPicker: 'منتقي الألوان',
  colorCode: 'رمز اللون',
  notAColor: 'اكتب لونًا مثل \u2066#1A5DAB\u2069 أو teal.',
  selectColor: 'اختيار اللون',
  icons: 'الأيقونات',
  searchIcons: 'ابحث عن أيقونة (بالإنجليزية)',
  noIcon: 'بلا أيقونة',
  noIconFound: 'لا توجد أيقونة مطابقة. جرّب كلمة أخرى.',
  selectIcon: 'اختيار الأيقونة',
};
