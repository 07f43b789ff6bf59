import { defineMessages } from './translations.js';

const english = {
  loading: 'Loading…',
  reading: { one: 'Reading the file: {count} row so far…', other: 'Reading the file: {count} rows so far…' },
  results: { one: '{count} result', other: '{count} results' },
  retry: 'Try again',
  close: 'Close',
  yes: 'Yes',
  no: 'No',
  'error.bad-request': 'This request cannot be answered.',
  'error.unauthorized': 'This data is private. Sign in to the portal, or check the API key.',
  'error.forbidden': 'You are not allowed to see this data. Ask its publisher for access.',
  'error.not-found': 'This data was not found. Check the name of the dataset and the address of the portal.',
  'error.quota': 'The portal’s daily allowance of requests is used up. Come back later.',
  'error.quota-until': 'The portal’s daily allowance of requests is used up. It is renewed on {time}.',
  'error.file': 'The data file cannot be read.',
  'error.server': 'The portal has a problem. Try again in a moment.',
  'error.bad-reply': 'The portal sent something other than data. Check its address.',
  'error.timeout': 'The portal is taking too long to answer. Try again in a moment.',
  'error.offline': 'You are offline. Reconnect, then try again.',
  'error.network': 'The data cannot be reached. Check your connection, then try again.',
  'error.settings': 'This widget’s code needs correcting.',
  'error.unexpected': 'Something went wrong.',
};

export const commonMessages = defineMessages('common', english, {
  fr: () => import('./messages.fr.js'),
  ar: () => import('./messages.ar.js'),
});
