// How tests start Firefox.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export function firefoxLaunchOptions() {
  const { FIREFOX_PATH, PATH = '' } = process.env;
  const onPath = ['firefox', 'firefox-esr'].flatMap((name) =>
    PATH.split(delimiter).map((folder) => join(folder, name)),
  );
  const usual = [...onPath, '/Applications/Firefox.app/Contents/MacOS/firefox'];
  const executablePath = FIREFOX_PATH || usual.find((path) => existsSync(path));
  if (!executablePath) throw new Error('Install Firefox, or set FIREFOX_PATH.');
  // With no names resolved, a browser under test reaches only the addresses that the tests give it.
  return { browser: 'firefox', executablePath, args: [], extraPrefsFirefox: { 'network.dns.disabled': true } };
}
