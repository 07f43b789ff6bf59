import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { chromium, type Browser, type BrowserContextOptions } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { CHROMIUM_ARGS, findChromium } from '../../.config/chromium.js';
import { listen } from '../../src/hosts/node/listen.js';
import { staticFiles } from '../../src/hosts/node/static-files.js';

// Journeys run against the built files. All that these helpers start ends with the test.

export const COMMAND = 'dist/modules/cli.js';
export const FIXTURE_PORTAL = 'test/fixtures/portal';

type Handler = (request: Request) => Response | Promise<Response>;

export async function launch(): Promise<Browser> {
  const { executablePath } = await findChromium();
  return chromium.launch({ executablePath, args: CHROMIUM_ARGS });
}

/** A page in a fresh profile. An uncaught error in it fails the test. */
export async function freshPage(browser: Browser, options: BrowserContextOptions = {}) {
  const profile = await browser.newContext({
    viewport: { width: 1280, height: 900 },
    locale: 'en-US',
    timezoneId: 'UTC',
    ...options,
  });
  const errors: string[] = [];
  profile.on('weberror', (event) => errors.push(event.error().message));
  profile.setDefaultTimeout(60_000);
  onTestFinished(async () => {
    await profile.close();
    expect(errors).toEqual([]);
  });
  return profile.newPage();
}

/** A server on an origin of its own. `requests` lists the paths asked for. */
export async function site(handle: Handler) {
  const requests: string[] = [];
  const { url, close } = await listen(async (request) => {
    requests.push(new URL(request.url).pathname);
    return handle(request);
  });
  let closing: Promise<void> | undefined;
  const stop = () => (closing ??= close());
  onTestFinished(stop);
  return { url, requests, stop };
}

export const folderSite = (folder: string) => site(staticFiles(folder));

export function htmlPage(body: string, headers: Record<string, string> = {}): Response {
  const page = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Host page</title>${body}`;
  return new Response(page, { headers: { 'Content-Type': 'text/html; charset=utf-8', ...headers } });
}

export function temporaryFolder(files: Record<string, string | Uint8Array> = {}): string {
  const folder = mkdtempSync(join(tmpdir(), 'open-data-widgets-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** Runs `open-data-widgets serve`, and gives its address without a final slash. */
export async function served(path = FIXTURE_PORTAL, ...flags: string[]): Promise<string> {
  const child = spawn(process.execPath, [COMMAND, 'serve', path, '--port', '0', ...flags], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  onTestFinished(async () => {
    if (child.kill()) await once(child, 'exit');
  });
  for await (const line of createInterface({ input: child.stdout })) {
    const url = /http:\/\/[^/\s]+/.exec(line)?.[0];
    if (!url) continue;
    setImmediate(() => child.stdout.resume());
    return url;
  }
  throw new Error(`serve ${path} did not start.`);
}
