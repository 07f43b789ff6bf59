export default {
  more: 'المزيد',
  less: 'أقل',
  exclude: 'استبعاد {value}',
  excluded: 'مستبعَد',
  search: 'ابحث عن قيمة',
  searchIn: 'ابحث عن قيمة في {facet}',
  noMatch: 'لا توجد قيمة مطابقة',
  noOtherMatch: 'لا توجد قيمة مطابقة أخرى',
  noValues: 'لا قيم',
  cut: 'تقتصر القائمة على أول {count} من القيم.',
  noFacets: 'لا تتيح هذه البيانات أي عوامل تصفية.',
};
