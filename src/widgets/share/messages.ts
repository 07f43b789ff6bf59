import { defineMessages } from '../../ui/translations.js';

const english = {
  label: 'Ways to share this view',
  'tab.link': 'Share',
  'tab.iframe': 'Embed',
  'tab.widget': 'Widget',
  'name.link': 'Share link',
  'name.iframe': 'Embed code',
  'name.widget': 'Widget code',
  'hint.link': 'A direct link to this view, as it is now.',
  'hint.iframe': 'Paste this in a web page to show the view in a frame.',
  'hint.widget': 'Paste this in a web page to make the view a part of it, in its own font and colours.',
  size: 'Size',
  'size.small': 'Small (400 × 300)',
  'size.medium': 'Medium (600 × 450)',
  'size.large': 'Large (800 × 600)',
  'size.full': 'Full width',
  copy: 'Copy',
  actionOn: '{action}: {name}',
  copied: 'Copied',
  copyByHand: 'The text is selected. Press Ctrl+C or ⌘C to copy it.',
};

export const messages = defineMessages('share', english, {
  fr: () => import('./messages.fr.js'),
  ar: () => import('./messages.ar.js'),
});
