import type { Preview } from '@storybook/web-components-vite';
import { configure } from '../src/entries/index.js';

// Stories read the fixture portal (quakes, zones and films) on the standalone backend.
configure({ portal: 'portal/portal.json' });
Object.assign(document.body.style, { fontFamily: 'system-ui, sans-serif', background: 'Canvas' });

const preview: Preview = {
  parameters: { layout: 'padded' },
  globalTypes: {
    scheme: { toolbar: { icon: 'contrast', items: ['light', 'dark'], dynamicTitle: true } },
    language: { toolbar: { icon: 'globe', items: ['en', 'fr', 'ar'], dynamicTitle: true } },
  },
  initialGlobals: { scheme: 'light', language: 'en' },
  decorators: [
    (story, { globals }) => {
      const page = document.documentElement;
      page.style.colorScheme = globals.scheme;
      page.dir = globals.language === 'ar' ? 'rtl' : 'ltr';
      page.lang = globals.language;
      return story();
    },
  ],
};

export default preview;
