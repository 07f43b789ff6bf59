export default {
  untitled: 'Image {number}',
  count: { one: '{count} enregistrement avec image', other: '{count} enregistrements avec image' },
  countSoFar: '{shown} sur {count} enregistrements avec image',
  pagingLimit:
    'Une galerie n’atteint que les {shown} premiers des {count} enregistrements. Filtrez ou triez pour voir les autres.',
  more: 'Afficher plus',
  previous: 'Image précédente',
  next: 'Image suivante',
  broken: 'Cette image ne peut pas être affichée',
  noMatch: 'Aucune image ne correspond',
  noMatchAdvice: 'Retirez un filtre, ou cherchez autre chose.',
  noImages: 'Ce jeu de données n’a pas d’images',
  unknownFields: 'image-fields ne nomme aucun champ de ce jeu de données. Ses champs sont : {fields}.',
};
