// Finds the browser that tests and benchmarks run in.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/opt/google/chrome/chrome',
  '/snap/bin/chromium',
  ...['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].flatMap((name) =>
    process.env[name] ? join(process.env[name], 'Google/Chrome/Application/chrome.exe') : [],
  ),
];

export const CHROMIUM_ARGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // A browser under test reaches nothing but this machine.
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** `isShell` tells a build that is only headless, such as the one that npm ships, from a full browser. */
export async function findChromium() {
  const { CHROME_PATH, PATH = '' } = process.env;
  if (CHROME_PATH && !existsSync(CHROME_PATH))
    throw new Error(`CHROME_PATH names ${CHROME_PATH}, which does not exist.`);
  const onPath = NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)));
  const installed = CHROME_PATH || [...onPath, ...USUAL_PLACES].find((path) => existsSync(path));
  return installed
    ? { executablePath: installed, isShell: installed.includes('headless-shell') }
    : { executablePath: await unpackShipped(), isShell: true };
}

async function unpackShipped() {
  if (process.platform !== 'linux' || process.arch !== 'x64')
    throw new Error('Install Chrome or Chromium, or set CHROME_PATH.');
  const { default: chromium } = await import('@sparticuz/chromium');
  const executablePath = await chromium.executablePath();
  if (spawnSync(executablePath, ['--version']).status !== 0) {
    // The machine lacks NSS, NSPR or expat, which the package also carries.
    const entry = import.meta.resolve('@sparticuz/chromium');
    const { inflate } = await import(new URL('lambdafs.js', entry).href);
    const libraries = await inflate(fileURLToPath(new URL('../../bin/al2023.tar.br', entry)));
    process.env.LD_LIBRARY_PATH = [join(libraries, 'lib'), process.env.LD_LIBRARY_PATH].filter(Boolean).join(':');
  }
  process.env.FONTCONFIG_PATH ??= existsSync('/etc/fonts') ? '/etc/fonts' : join(dirname(executablePath), 'fonts');
  return executablePath;
}
