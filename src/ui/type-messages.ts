import { defineMessages } from './translations.js';

const english = {
  text: 'Text',
  int: 'Integer',
  double: 'Decimal',
  date: 'Date',
  datetime: 'Date and time',
  boolean: 'Yes or no',
  geo_point_2d: 'Point',
  geo_shape: 'Shape',
  file: 'File',
};

export const typeMessages = defineMessages('types', english, {
  fr: () => import('./type-messages.fr.js'),
  ar: () => import('./type-messages.ar.js'),
});
