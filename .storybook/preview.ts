import type { Preview } from '@storybook/web-components-vite';
import { configure } from '../src/entries/index.js';

// Stories read the fixture portal (quakes, zones and films) on the standalone backend.
configure({ portal: 'portal/portal.json' });
document.body.style.fontFamily = 'system-ui, sans-serif';

const preview: Preview = { parameters: { layout: 'padded' } };

export default preview;
