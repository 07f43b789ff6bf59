export default {
  text: 'Texte',
  int: 'Entier',
  double: 'Décimal',
  date: 'Date',
  datetime: 'Date et heure',
  boolean: 'Oui ou non',
  geo_point_2d: 'Point',
  geo_shape: 'Forme',
  file: 'Fichier',
};
