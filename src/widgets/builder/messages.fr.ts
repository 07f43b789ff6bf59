export default {
  name: 'Éditeur de cartes',
  untitled: 'Carte sans titre',
  editCopy: 'Modifier une copie',
  cannotOpen: 'Cette carte ne peut pas être ouverte.',
  noMap: 'Cette adresse ne contient aucune carte. Copiez-la en entier depuis Partager, dans l’éditeur de cartes.',
  startAfresh: 'Ouvrir l’éditeur de cartes',
};
