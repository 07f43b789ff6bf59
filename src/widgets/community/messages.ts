import { defineMessages } from '../../ui/translations.js';

const english = {
  follow: 'Follow',
  unfollow: 'Stop following',
  followHint: 'Followers get the publisher’s notices on their account page.',
  signInToFollow: 'Sign in to follow',
  none: 'No reuse is listed yet.',
  more: 'Show more',
  signInToSubmit: 'Sign in to submit a reuse',
  start: 'Submit a reuse',
  title: 'Title',
  url: 'Web address',
  description: 'Description (optional)',
  review: 'It will be listed with your name once an administrator has approved it.',
  submit: 'Send for approval',
  cancel: 'Cancel',
  thanks: 'Thank you. Your reuse is waiting for approval.',
};

export const messages = defineMessages('community', english, {
  fr: () => import('./messages.fr.js'),
  ar: () => import('./messages.ar.js'),
});
