export default {
  none: 'Aucun résultat',
  advice: 'Retirez un filtre, ou cherchez d’autres mots.',
};
