export default {
  text: 'نص',
  int: 'عدد صحيح',
  double: 'عدد عشري',
  date: 'تاريخ',
  datetime: 'تاريخ ووقت',
  boolean: 'نعم أو لا',
  geo_point_2d: 'نقطة',
  geo_shape: 'شكل',
  file: 'ملف',
};
