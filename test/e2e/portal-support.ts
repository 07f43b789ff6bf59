import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import type { Download, FrameLocator, Page } from 'playwright-core';
import { staticFiles } from '../../src/hosts/node/static-files.js';
import { COMMAND, FIXTURE_PORTAL, site, temporaryFolder } from './support.js';

const SUB_PATH = '/town/open data';

export const runCommand = (...args: string[]) => promisify(execFile)(process.execPath, [COMMAND, ...args]);

/** Builds a portal, and puts it on a plain file server under a sub-path. `base` ends in a slash. */
export async function published(path = FIXTURE_PORTAL) {
  const out = temporaryFolder();
  await runCommand('build', path, '--out', out);
  const files = staticFiles(out);
  const prefix = encodeURI(SUB_PATH);
  const server = await site((request) =>
    new URL(request.url).pathname.startsWith(`${prefix}/`)
      ? files(new Request(request.url.replace(prefix, ''), request))
      : new Response('Not found', { status: 404 }),
  );
  return { ...server, out, base: `${server.url}${prefix}/` };
}

/** The text of the file that an action saves. */
export async function savedBy(page: Page, action: () => Promise<unknown>): Promise<string> {
  const [download] = await Promise.all([page.waitForEvent('download') as Promise<Download>, action()]);
  return readFileSync(await download.path(), 'utf8');
}

/** The table's count, and the first cell of its first rows. */
export async function tableIn(scope: Page | FrameLocator): Promise<string[]> {
  const firstCells = await scope.locator('ods-table tr.record td:first-of-type').allInnerTexts();
  return [await scope.locator('ods-table [part=footer] > span').first().innerText(), ...firstCells.slice(0, 3)];
}

export async function shareCodes(page: Page) {
  const read = async (tab: string, name: string) => {
    await page.getByRole('tab', { name: tab, exact: true }).click();
    return page.getByRole('textbox', { name }).inputValue();
  };
  return {
    link: await read('Share', 'Share link'),
    iframe: await read('Embed', 'Embed code'),
    widget: await read('Widget', 'Widget code'),
  };
}
