import { defineConfig } from 'vite';
import { mapData } from './.config/map-data/plugin.js';
import { slimLeaflet } from './.config/slim-leaflet.js';
import { slimScales } from './.config/slim-scales.js';

// What the builds, the element tests and Storybook share. The builds themselves are in .config/build.js.
export default defineConfig({
  publicDir: false,
  plugins: [mapData(), slimLeaflet(), slimScales()],
  // Leaflet's default entry overwrites the host page's `window.L`.
  resolve: { alias: [{ find: /^leaflet$/, replacement: 'leaflet/dist/leaflet-src.esm.js' }] },
  // Finding a dependency in mid-run would make Vite reload the tests.
  optimizeDeps: { entries: ['test/**/*.browser.test.ts', 'src/entries/*.ts'], exclude: ['@web/test-runner-commands'] },
});
