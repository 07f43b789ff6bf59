export default {
  reading: '{share} ({value} sur {max})',
  noValue: 'Aucune valeur',
};
