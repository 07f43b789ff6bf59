import { readFileSync } from 'node:fs';
import type { Browser, BrowserContextOptions, Frame, Locator, Page } from 'playwright-core';
import { afterAll, beforeAll } from 'vitest';
import { createBackend } from '../../src/backend/backend.js';
import { createPortal } from '../../src/backend/portal/create-portal.js';
import { folderFiles } from '../../src/hosts/node/folder-files.js';
import { FIXTURE_PORTAL, folderSite, freshPage, htmlPage, launch, site } from './support.js';

// A host page, the library and the portal, each on an origin of its own.

type Answer = (request: Request) => Response | Promise<Response>;

export const backendOf = (folder: string) =>
  createBackend(createPortal({ files: folderFiles(folder), source: { portal: 'portal.json' } }));

export const fixtureBackend = backendOf(FIXTURE_PORTAL);

let browser: Browser;
beforeAll(async () => void (browser = await launch()));
afterAll(() => browser.close());

export interface Origins {
  /** The whole script tag, which names the portal. */
  script: string;
  library: string;
  portal: string;
}

interface HostOptions extends BrowserContextOptions {
  answer?: Answer;
  headers?: (origins: Origins) => Record<string, string>;
  /** Other paths of the host's site. */
  files?: (origins: Origins) => Record<string, () => Response>;
  /** Runs before the page opens. It may give another address to open. */
  prepare?: (page: Page, origins: Origins) => unknown;
}

export async function openHost(body: (origins: Origins) => string | Response, options: HostOptions = {}) {
  const { answer = fixtureBackend, headers, files, prepare, ...profile } = options;
  const calls: URL[] = [];
  const library = await folderSite('dist');
  const portal = await site((request) => (calls.push(new URL(request.url)), answer(request)));
  const script = `<script src="${library.url}/open-data-widgets.js" data-domain="${portal.url}"></script>`;
  const origins = { script, library: library.url, portal: portal.url };
  const host = await site(({ url }) => {
    const { pathname } = new URL(url);
    if (pathname !== '/') return files?.(origins)[pathname]?.() ?? new Response(null, { status: 204 });
    const content = body(origins);
    return typeof content === 'string' ? htmlPage(content, headers?.(origins)) : content;
  });
  const page = await freshPage(browser, profile);
  const said: string[] = [];
  page.on(
    'console',
    (message) => /open-data-widgets:|Content.Security/.test(message.text()) && said.push(message.text()),
  );
  const address = await prepare?.(page, origins);
  await page.goto(typeof address === 'string' ? address : host.url, { waitUntil: 'commit' });
  return { page, calls, said, origins, codeRequests: library.requests };
}

/** A fixture as it is pasted: without its `-domain` attributes, which the script tag stands in for. */
export function snippet(name: string): string {
  return readFileSync(`test/fixtures/snippets/${name}.html`, 'utf8').replace(/ [\w-]+-domain="[^"]*"/g, '');
}

export const shows = (within: Page | Frame | Locator, text: string | RegExp) =>
  within.getByText(text).filter({ visible: true }).first().waitFor();

/** Opens a marker's popup as the keyboard does. */
export async function openMarker(within: Page | Frame | Locator, name: string | RegExp): Promise<Locator> {
  await within.locator('.leaflet-container').getByRole('button', { name }).first().press('Enter');
  return within.getByRole('dialog');
}
