export default {
  chooseOne: 'Choisissez une option',
  chooseSeveral: 'Choisissez une ou plusieurs options',
  chosen: '{count} choix',
  filter: 'Filtrer les options',
  all: 'Tout choisir',
  clear: 'Effacer',
  none: 'Aucune option',
  noMatch: 'Aucune option ne correspond',
  more: {
    one: '{count} autre option : saisissez du texte pour la trouver',
    other: '{count} autres options : saisissez du texte pour les trouver',
  },
};
