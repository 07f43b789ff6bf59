export default {
  cancel: 'Annuler',
  current: '{label} : {value}',
  niceColors: 'Jolies couleurs',
  colorPicker: 'Sélecteur de couleur',
  colorCode: 'Code de la couleur',
  notAColor: 'Saisissez une couleur comme #1A5DAB ou teal.',
  selectColor: 'Choisir la couleur',
  icons: 'Icônes',
  searchIcons: 'Chercher une icône (en anglais)',
  noIcon: 'Aucune icône',
  noIconFound: 'Aucune icône ne correspond. Essayez un autre mot.',
  selectIcon: 'Choisir l’icône',
};
