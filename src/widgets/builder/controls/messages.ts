import { defineMessages } from '../../../ui/translations.js';

const english = {
  cancel: 'Cancel',
  current: '{label}: {value}',
  niceColors: 'Nice colors',
  colorPicker: 'Color picker',
  colorCode: 'Color code',
  notAColor: 'Write a color such as #1A5DAB or teal.',
  selectColor: 'Select color',
  icons: 'Icons',
  searchIcons: 'Search icons',
  noIcon: 'No icon',
  noIconFound: 'No icon matches. Try another word.',
  selectIcon: 'Select icon',
};

export const controlMessages = defineMessages('builder-controls', english, {
  fr: () => import('./messages.fr.js'),
  ar: () => import('./messages.ar.js'),
});
