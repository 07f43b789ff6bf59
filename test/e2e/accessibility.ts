import axe from 'axe-core';
import type { Page } from 'playwright-core';

/** Matches while a widget is still loading. */
export const BUSY = '[part~=loading]:visible, [aria-busy=true]:visible';

const RULES = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
const LOOKS = {
  dark: { scheme: 'dark', lang: 'en', dir: 'ltr' },
  Arabic: { scheme: 'light', lang: 'ar', dir: 'rtl' },
  light: { scheme: 'light', lang: 'en', dir: 'ltr' },
};

/** What axe finds against WCAG 2.2 AA, a line for each rule. */
export async function accessibilityFaults(page: Page, within = 'html'): Promise<string[]> {
  if (await page.evaluate(() => !('axe' in window))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate(
    ([selector, runOnly]) => window.axe.run(selector, { runOnly, resultTypes: ['violations'] }),
    [within, RULES],
  );
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)} ${nodes[0].any[0]?.message ?? ''}`);
}

/** The same for the page as it stands, in dark, in Arabic, and lastly in light English, as which it is left. */
export async function faultsInEveryLook(page: Page, within?: string): Promise<string[]> {
  const faults = [];
  for (const [name, look] of Object.entries(LOOKS)) {
    await page.evaluate(async ({ scheme, lang, dir }) => {
      Object.assign(document.documentElement, { lang, dir }).style.colorScheme = scheme;
      await new Promise(requestAnimationFrame);
    }, look);
    // An element has an update pending while it waits for its texts.
    await page.locator('*').evaluateAll((all) => Promise.all(all.map((element) => element.updateComplete)));
    faults.push(...(await accessibilityFaults(page, within)).map((fault) => `${name}, ${fault}`));
  }
  return faults;
}
