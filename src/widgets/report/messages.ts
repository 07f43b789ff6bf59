import { defineMessages } from '../../ui/translations.js';

const english = {
  title: 'How the file was read',
  notes: { one: '{count} note on this file', other: '{count} notes on this file' },
  noNotes: 'Nothing had to be assumed or left out.',
  whereToSet: 'The publisher can give the settings named here in a portal.json file.',
  noReport: 'This portal does not say how its files were read.',
  file: 'File',
  format: 'Format',
  encoding: 'Encoding',
  separator: 'Separator',
  tab: 'Tab',
  headerLine: 'Header line',
  rows: 'Rows',
  lines: { one: 'Line {lines}', other: 'Lines {lines}' },
  column: 'Column',
  name: 'Field name',
  type: 'Type',
};

export const messages = defineMessages('report', english, {
  fr: () => import('./messages.fr.js'),
  ar: () => import('./messages.ar.js'),
});
