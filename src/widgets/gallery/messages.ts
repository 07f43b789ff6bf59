import { defineMessages } from '../../ui/translations.js';

const english = {
  untitled: 'Image {number}',
  count: { one: '{count} record with an image', other: '{count} records with images' },
  countSoFar: '{shown} of {count} records with images',
  pagingLimit: 'A gallery reaches only the first {shown} of {count} records. Filter or sort to see the others.',
  more: 'Show more',
  previous: 'Previous image',
  next: 'Next image',
  broken: 'This image cannot be shown',
  noMatch: 'No image matches',
  noMatchAdvice: 'Remove a filter, or search for something else.',
  noImages: 'This dataset has no images',
  unknownFields: 'image-fields names no field of this dataset. Its fields are: {fields}.',
};

export const messages = defineMessages('gallery', english, {
  fr: () => import('./messages.fr.js'),
  ar: () => import('./messages.ar.js'),
});
