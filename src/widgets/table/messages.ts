import { defineMessages } from '../../ui/translations.js';

const english = {
  label: 'Records of {title}',
  rowNumber: 'Row',
  open: 'Open record {number}',
  count: { one: '{count} record', other: '{count} records' },
  countCapped: 'First {shown} of {count} records',
  pagingLimit: 'A table reaches only the first {shown} records. Filter, sort or download to see the others.',
  noMatch: 'No record matches',
  noMatchAdvice: 'Remove a filter, or search for something else.',
  noRecords: 'This dataset has no records',
  unknownFields: 'displayed-fields names no field of this dataset. Its fields are: {fields}.',
  recordTitle: 'Record {number} of {count}',
  previous: 'Previous record',
  next: 'Next record',
  noValue: 'No value',
};

export const messages = defineMessages('table', english, {
  fr: () => import('./messages.fr.js'),
  ar: () => import('./messages.ar.js'),
});
