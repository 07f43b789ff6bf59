export default {
  chooseOne: 'اختر خيارًا',
  chooseSeveral: 'اختر خيارًا أو أكثر',
  chosen: 'المحدَّد: {count}',
  filter: 'تصفية الخيارات',
  all: 'تحديد الكل',
  clear: 'مسح',
  none: 'لا خيارات',
  noMatch: 'لا يوجد خيار مطابق',
  more: 'خيارات أخرى ({count}): اكتب للعثور عليها',
};
