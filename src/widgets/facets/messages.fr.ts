export default {
  more: 'Plus',
  less: 'Moins',
  exclude: 'Exclure {value}',
  excluded: 'exclu',
  search: 'Trouver une valeur',
  searchIn: 'Trouver une valeur de {facet}',
  noMatch: 'Aucune valeur ne correspond',
  noOtherMatch: 'Aucune autre valeur ne correspond',
  noValues: 'Aucune valeur',
  cut: 'Seules les {count} premières valeurs sont listées.',
  noFacets: 'Ces données ne proposent aucun filtre.',
};
