import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { createBackend } from '../../../src/backend/backend.js';
import { createPortal } from '../../../src/backend/portal/create-portal.js';
import { memoryFiles } from '../../../src/backend/portal/memory-files.js';
import { developmentAccounts } from '../../../src/hosts/browser/development-accounts.js';
import '../../../src/widgets/account/index.js';
import { nextAddress } from '../../../src/widgets/account/session.js';
import '../../../src/widgets/community/index.js';
import { FILES, PASSWORD, PEOPLE, SETTINGS } from '../../fixtures/accounts/portal.js';
import { click, eventually, expectAccessible, find, findAll, focused, mount, textOf } from '../../support/elements.js';
import { testPortal } from '../../support/test-portal.js';

async function mountWithAccounts(widgets: string) {
  const settings = { ...SETTINGS, development_users: PEOPLE.map((person) => ({ ...person, password: PASSWORD })) };
  const portal = createPortal({
    files: memoryFiles({ ...FILES, 'portal.json': JSON.stringify(settings) }),
    source: { portal: 'portal.json' },
  });
  const accounts = await developmentAccounts(portal);
  const backend = createBackend(portal, undefined, () => accounts);
  const remote = Object.assign(testPortal(), { intercept: (request: Request) => backend(request) });
  return mount(`<ods-dataset-context domain="${remote.domain}" dataset="clinics">${widgets}</ods-dataset-context>`);
}

async function submit(root: Element, values: Record<string, string>) {
  for (const [name, value] of Object.entries(values)) {
    Object.assign(await find(root, `[name=${name}]`), { value }).focus();
  }
  await sendKeys({ press: 'Enter' });
}

const press = async (root: Element, label: string, selector = 'button') =>
  click(await find(root, selector, new RegExp(`^${label}$`)));

describe('ods-account', () => {
  it('keeps the name after a wrong password, shows a new key once, and asks before revoking it', async () => {
    const box = await mountWithAccounts('<ods-account tab="api-keys"></ods-account>');
    await submit(box, { username: 'ana', password: 'wrong' });
    await find(box, '[role=alert]', 'The username or the password is wrong.');
    await expectAccessible(box);
    await submit(box, { password: PASSWORD });

    await submit(box, { label: 'Laptop' });
    const { value: key } = await find<HTMLTextAreaElement>(box, 'textarea');
    expect(key).to.have.length(40);
    await find(box, 'li', `Laptop ${key.slice(0, 4)}…`);
    await expectAccessible(box);

    await press(box, 'Revoke');
    await press(box, 'Revoke', 'dialog[open] button');
    await find(box, '[part=empty]', 'No keys yet.');
    expect(findAll(box, 'textarea')).to.eql([]);
    expect(focused()).not.to.equal(document.body);
  });

  it('goes on showing a new key when the old one is revoked', async () => {
    const box = await mountWithAccounts('<ods-account tab="api-keys"></ods-account>');
    await submit(box, { username: 'ana', password: PASSWORD });
    for (const label of ['Old', 'New']) {
      await submit(box, { label });
      await find(box, 'li', label);
    }
    await click(await find(box, '[aria-label="Revoke: Old"]'));
    await press(box, 'Revoke', 'dialog[open] button');
    await eventually(() => expect(findAll(box, 'li')).to.have.length(1));
    const { value: key } = await find<HTMLTextAreaElement>(box, 'textarea');
    await find(box, 'li', `New ${key.slice(0, 4)}…`);
  });

  it('goes back only to a page of its own site', () => {
    const after = (next: string) => nextAddress(`https://portal.test/account/?${new URLSearchParams({ next })}`);
    expect(after('/explore/?q=a')).to.equal('https://portal.test/explore/?q=a');
    for (const next of ['//other.test/', '/\\other.test', 'javascript:alert(1)', 'blob:https://portal.test/a', ''])
      expect(after(next)).to.equal(undefined);
  });
});

describe('ods-reuses and ods-follow', () => {
  it('take a reuse through approval, as text, and a notice to a follower', async () => {
    const box = await mountWithAccounts(
      '<ods-follow></ods-follow><ods-reuses></ods-reuses><ods-account></ods-account>',
    );
    const [reuses, page] = [box.querySelector('ods-reuses')!, box.querySelector('ods-account')!];
    await find(reuses, 'a', 'Sign in to submit a reuse');
    await submit(box, { username: 'root', password: PASSWORD });
    await press(reuses, 'Submit a reuse');
    await submit(reuses, { title: '<b>Beds</b>', url: 'ftp://app.test/' });
    await find(reuses, '[role=alert]', 'must be a web address');
    await expectAccessible(box);
    await submit(reuses, { url: 'https://app.test/' });
    await find(reuses, '[role=status]', 'waiting for approval');
    expect(findAll(reuses, '[part=reuse]')).to.eql([]);

    await press(page, 'Reuses', '[role=tab]');
    await press(page, 'Approve');
    expect((await find<HTMLAnchorElement>(reuses, '[part=reuse] a', '<b>Beds</b>')).href).to.equal('https://app.test/');

    await press(box, 'Follow');
    await find(box, 'button', 'Stop following');
    await press(page, 'Publishing', '[role=tab]');
    await click(await find(page, 'summary', '1 follower'));
    (await find<HTMLTextAreaElement>(page, 'details[open] textarea')).value = 'Cardiff has opened.';
    await press(page, 'Send the notice', 'details[open] button');
    await find(page, '[role=status]', 'Sent to 1 follower.');
    await press(page, 'Following', '[role=tab]');
    await find(page, 'li', 'Cardiff has opened.');
  });

  it('offer no form where nobody would receive it', async () => {
    const { domain } = testPortal();
    const box = mount(`<ods-dataset-context domain="${domain}" dataset="quakes">
      <ods-follow></ods-follow><ods-reuses></ods-reuses><ods-account></ods-account></ods-dataset-context>`);
    await eventually(() => expect(textOf(box)).to.equal('No reuse is listed yet. This portal has no accounts.'));
  });
});
