export default {
  range: '{min} à {max}',
  noValue: 'Aucune valeur',
};
