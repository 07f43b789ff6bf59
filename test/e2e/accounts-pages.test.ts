import { readFileSync } from 'node:fs';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { account, createOAuth, push } from '../../src/entries/client.js';
import { staticFiles } from '../../src/hosts/node/static-files.js';
import { PASSWORD, PEOPLE } from '../fixtures/accounts/portal.js';
import { folders, startServer } from './accounts-support.js';
import { freshPage, htmlPage, launch, site } from './support.js';

let browser: Browser;
beforeAll(async () => void (browser = await launch()));
afterAll(() => browser.close());

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();

async function signIn(page: Page, username: string, password = PASSWORD) {
  await page.getByLabel('Username').fill(username);
  await page.getByLabel('Password').fill(password);
  await page.keyboard.press('Enter');
}

test('a visitor signs in from a dataset, follows it, submits a reuse, reads a notice, and signs out', async () => {
  const server = await startServer(await folders());
  const page = await freshPage(browser);
  await page.goto(`${server.url}/explore/dataset/clinics/`);
  await page.getByRole('link', { name: 'Sign in to follow' }).waitFor();
  expect(await page.getByRole('button', { name: 'Follow' }).isDisabled()).toBe(true);
  await page.getByRole('link', { name: 'Sign in to follow' }).click();
  await signIn(page, 'ana');

  await press(page, 'Follow');
  await page.getByRole('button', { name: 'Stop following' }).waitFor();
  await press(page, 'Submit a reuse');
  await page.getByLabel('Title').fill('Beds by town');
  await page.getByLabel('Web address').fill('https://app.test/beds');
  await press(page, 'Send for approval');
  await page.getByText('waiting for approval').waitFor();
  expect((await account(server.as('root')).overview()).reuses).toMatchObject([
    { title: 'Beds by town', status: 'pending' },
  ]);

  await account(server.as('pia')).sendNotice('clinics', 'Cardiff has opened.');
  await page.getByRole('link', { name: 'ana', exact: true }).click();
  await page.getByText('Cardiff has opened.').waitFor();
  await press(page, 'Sign out');
  await page.getByRole('link', { name: 'Sign in', exact: true }).waitFor();
  expect(await page.context().cookies()).toEqual([]);
});

test('a link to a restricted dataset advises signing in, which leads back to it', async () => {
  const server = await startServer(await folders());
  const page = await freshPage(browser);
  await page.goto(`${server.url}/explore/dataset/visits/table/`);
  await page.getByText('If it is restricted, sign in').waitFor();
  await page.getByRole('link', { name: 'Sign in' }).click();
  await signIn(page, 'ana');
  await page.getByText('Sprain').waitFor();
  expect(await page.getByText('zq-note').count()).toBe(0);
});

test('on a private portal a user signs in and lets an application in, and its site gets nothing by the cookie', async () => {
  const server = await startServer(await folders({ private: true }));
  const app = await site(() => htmlPage('<p>The application</p>'));
  const redirectUri = `${app.url}/done`;
  const { client_id } = await account(server.as('bo')).registerApplication({
    name: 'Ward planner',
    type: 'public',
    redirect_uri: redirectUri,
  });
  const flow = createOAuth({ domain: server.url, clientId: client_id, redirectUri });
  const pending = await flow.start();

  const page = await freshPage(browser);
  expect((await page.goto(`${server.url}/explore/dataset/visits/`))!.status()).toBe(401);
  await page.getByLabel('Username').waitFor();
  await page.goto(pending.url);
  await Promise.all([page.waitForEvent('load'), signIn(page, 'ana')]);
  await page.getByRole('heading', { name: 'Let Ward planner use your account?' }).waitFor();
  await press(page, 'Allow');
  await page.waitForURL(`${redirectUri}?**`);
  await flow.finish(page.url(), pending);
  expect((await server.client({ auth: flow.auth }).dataset('visits').search()).nhits).toBe(2);

  // Another port is the same site, so the browser does send the cookie.
  const jsonp = page.addScriptTag({ url: `${server.url}/api/records/1.0/search/?dataset=visits&callback=alert` });
  await expect(jsonp).rejects.toThrow();
  await page.evaluate(
    (url) =>
      fetch(`${url}/api/account/1.0/keys`, { method: 'POST', mode: 'no-cors', credentials: 'include' }).then(
        () => null,
      ),
    server.url,
  );
  expect((await account(server.as('ana')).overview()).keys).toEqual([]);
});

test('a context with refresh-delay shows pushed records', async () => {
  const server = await startServer(await folders());
  const { url } = await site(() =>
    htmlPage(`<script src="${server.url}/open-data-widgets.js"></script>
      <ods-dataset-context domain="${server.url}" dataset="clinics" refresh-delay="60000"><ods-table></ods-table></ods-dataset-context>`),
  );
  const page = await freshPage(browser);
  await page.clock.install();
  await page.goto(url);
  await page.getByText('Brighton').waitFor();
  const { key: pushkey } = await account(server.as('pia')).createPushKey('clinics');
  await push(server.client(), 'clinics', { pushkey }).add({ code: 'B', town: 'Bristol' });
  await page.clock.fastForward(60_000);
  await page.getByText('Bristol').waitFor();
  expect(await page.getByText('Brighton').count()).toBe(0);
});

test.each([
  ['a worker', ''],
  ['a service worker', 'data-service-worker="service-worker-accounts.js"'],
])('the same routes run in %s, to develop against', async (_, attribute) => {
  const { data } = await folders({ development_users: PEOPLE.map((person) => ({ ...person, password: PASSWORD })) });
  const markup = `<script src="open-data-widgets.js" data-portal="portal.json" ${attribute}></script>
    <ods-dataset-context dataset="visits"><ods-account></ods-account><ods-table></ods-table></ods-dataset-context>`;
  const { url } = await site((request) => {
    const { pathname } = new URL(request.url);
    return pathname === '/' ? htmlPage(markup) : staticFiles(pathname.endsWith('.js') ? 'dist' : data)(request);
  });
  const page = await freshPage(browser);
  await page.goto(url);
  await page.getByText('There is no dataset "visits"').waitFor();
  await signIn(page, 'ana');
  await page.getByText('Sprain').waitFor();
  expect(await page.getByText('zq-note').count()).toBe(0);
  if (attribute)
    expect(await page.evaluate(async () => (await (await fetch('api/account/1.0/session')).json()).user.username)).toBe(
      'ana',
    );
});

test('the usual service worker carries no code of accounts', () => {
  expect(
    ['service-worker', 'service-worker-accounts'].map((name) =>
      readFileSync(`dist/${name}.js`, 'utf8').includes('PBKDF2'),
    ),
  ).toEqual([false, true]);
});
