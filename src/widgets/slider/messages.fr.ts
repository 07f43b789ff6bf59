export default {
  label: 'Période',
  from: 'Du',
  to: 'Au',
  noDates: 'Aucun enregistrement n’a de date',
};
