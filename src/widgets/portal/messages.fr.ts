export default {
  name: 'Données ouvertes',
  catalog: 'Jeux de données',
  builder: 'Créer une carte',
  signIn: 'Se connecter',
  navigation: 'Principale',
  skip: 'Aller au contenu',
  notFound: 'Page introuvable',
  notFoundAdvice:
    'Il n’y a pas de page à cette adresse. Le jeu de données que vous cherchez est peut-être dans le catalogue.',
  maybeRestricted: 'Si son accès est restreint, connectez-vous avec un compte autorisé à le consulter.',
  toCatalog: 'Parcourir les jeux de données',
  explore: 'Explorer ce jeu de données',
  noSuchView: 'Ce jeu de données n’a pas cette vue.',
  downloading: 'Votre téléchargement a commencé.',
  downloadAgain: 'Télécharger de nouveau',
};
