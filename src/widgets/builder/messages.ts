import { defineMessages } from '../../ui/translations.js';

const english = {
  name: 'Map Builder',
  untitled: 'Untitled map',
  editCopy: 'Edit a copy',
  cannotOpen: 'This map cannot be opened.',
  noMap: 'This address holds no map. Copy the whole of it from Share in Map Builder.',
  startAfresh: 'Open Map Builder',
};

export const messages = defineMessages('builder', english, {
  fr: () => import('./messages.fr.js'),
  ar: () => import('./messages.ar.js'),
});
