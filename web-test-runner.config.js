import { once } from 'node:events';
import { createServer } from 'node:net';
import { vitePlugin } from '@remcovaes/web-test-runner-vite-plugin';
import { chromeLauncher } from '@web/test-runner-chrome';
import { sendKeysPlugin, sendMousePlugin, setViewportPlugin } from '@web/test-runner-commands/plugins';
import { CHROMIUM_ARGS, findChromium } from './.config/chromium.js';
import { firefoxLaunchOptions } from './.config/firefox.js';

async function launchOptions() {
  if (process.env.TEST_BROWSER === 'firefox') return firefoxLaunchOptions();
  const { executablePath, isShell } = await findChromium();
  return { executablePath, args: CHROMIUM_ARGS, headless: isShell ? 'shell' : true };
}

/** The Vite plugin forwards to the port that it asked for, even if that was taken, as by `npm start`. */
async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  probe.close();
  return port;
}

export default {
  port: await freePort(),
  files: 'test/**/*.browser.test.ts',
  hostname: '127.0.0.1',
  plugins: [
    vitePlugin({
      logLevel: 'error',
      // A cache for each browser, so that both can be tested at once.
      cacheDir: `node_modules/.vite/${process.env.TEST_BROWSER ?? 'chromium'}`,
      // A cache from an earlier run may lack a dependency, and adding one in mid-run fails the tests being loaded.
      optimizeDeps: { force: true },
      server: { port: await freePort(), watch: null },
    }),
    sendKeysPlugin(),
    sendMousePlugin(),
    setViewportPlugin(),
  ],
  browsers: [chromeLauncher({ launchOptions: await launchOptions() })],
  // Only the page in front gets real keys and animation frames.
  concurrency: 1,
  testFramework: { config: { timeout: 60_000 } },
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 600_000,
  filterBrowserLogs: ({ args }) => !/^\[vite\]|lit\.dev\/msg\/(dev-mode|change-in-update)/.test(String(args[0])),
};
