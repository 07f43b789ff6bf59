import { defineMessages } from '../../ui/translations.js';

const english = {
  name: 'Open data',
  catalog: 'Datasets',
  builder: 'Map Builder',
  signIn: 'Sign in',
  navigation: 'Main',
  skip: 'Skip to the content',
  notFound: 'Page not found',
  notFoundAdvice: 'There is no page at this address. The dataset that you want may be in the catalog.',
  maybeRestricted: 'If it is restricted, sign in with an account that may see it.',
  toCatalog: 'Browse the datasets',
  explore: 'Explore this dataset',
  noSuchView: 'This dataset has no such view.',
  downloading: 'Your download has started.',
  downloadAgain: 'Download again',
};

export const messages = defineMessages('portal', english, {
  fr: () => import('./messages.fr.js'),
  ar: () => import('./messages.ar.js'),
});
