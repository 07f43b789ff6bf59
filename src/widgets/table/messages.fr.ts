export default {
  label: 'Enregistrements de {title}',
  rowNumber: 'Ligne',
  open: 'Ouvrir l’enregistrement {number}',
  count: { one: '{count} enregistrement', other: '{count} enregistrements' },
  countCapped: '{shown} premiers enregistrements sur {count}',
  pagingLimit:
    'Un tableau n’atteint que les {shown} premiers enregistrements. Filtrez, triez ou téléchargez pour voir les autres.',
  noMatch: 'Aucun enregistrement ne correspond',
  noMatchAdvice: 'Retirez un filtre, ou cherchez autre chose.',
  noRecords: 'Ce jeu de données n’a aucun enregistrement',
  unknownFields: 'displayed-fields ne nomme aucun champ de ce jeu de données. Ses champs sont : {fields}.',
  recordTitle: 'Enregistrement {number} sur {count}',
  previous: 'Enregistrement précédent',
  next: 'Enregistrement suivant',
  noValue: 'Aucune valeur',
};
