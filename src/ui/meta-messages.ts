import { defineMessages } from './translations.js';

const english = {
  modified: 'Modified',
  publisher: 'Publisher',
  keyword: 'Keyword',
  theme: 'Theme',
  license: 'Licence',
  language: 'Language',
  features: 'View',
  issued: 'Published',
  title: 'Title',
  'features.geo': 'Map',
  'features.analyze': 'Analyze',
  'features.image': 'Images',
  'features.calendar': 'Calendar',
  'features.timeserie': 'Time series',
};

export const metaMessages = defineMessages('metas', english, {
  fr: () => import('./meta-messages.fr.js'),
  ar: () => import('./meta-messages.ar.js'),
});
