import { expect } from 'chai';
import '../../../src/entries/report.js';
import '../../../src/entries/table.js';
import { click, expectAccessible, find, mount, textOf } from '../../support/elements.js';
import { testPortal } from '../../support/test-portal.js';

describe('ods-reading-report', () => {
  it('is offered by a table whose file had faults, with their lines', async () => {
    const file = new Blob(['name;lat;lon\nDepot;48,5734;7,7521\nYard;2530;7,7\nQuay;48,6;7,8\n']);
    const box = mount(
      `<ods-dataset-context src="${URL.createObjectURL(file)}#depots.csv"><ods-table></ods-table></ods-dataset-context>`,
    );
    await click(await find(box, 'button', /notes? on this file/));
    const dialog = await find(box, 'dialog[open]');
    expect(textOf(dialog)).to.include('depots.csv').and.include('Separator ;').and.include('Line 3');
    await expectAccessible(box);
  });

  it('names the column that a warning is about', async () => {
    const file = new Blob(['name,Budget (€)\na,1\nb,2\nc,3\nd,4\ne,to come\n']);
    const box = mount(
      `<ods-dataset-context src="${URL.createObjectURL(file)}#plans.csv"><ods-reading-report></ods-reading-report></ods-dataset-context>`,
    );
    expect(textOf(await find(box, 'li', 'to come'))).to.include('Budget (€)');
  });

  it('names the types of columns in the language of the page', async () => {
    const file = new Blob(['name,floors\na,1\nb,2\n']);
    const box = mount(
      `<ods-dataset-context lang="fr" src="${URL.createObjectURL(file)}#flats.csv"><ods-reading-report></ods-reading-report></ods-dataset-context>`,
    );
    await find(box, 'table', /Texte.*Entier/);
  });

  it('says so when a portal has no report', async () => {
    const portal = testPortal();
    portal.intercept = (request, answer) =>
      request.url.includes('standalone') ? new Response('', { status: 404 }) : answer();
    const box = mount(
      `<ods-dataset-context domain="${portal.domain}" dataset="quakes"><ods-reading-report></ods-reading-report></ods-dataset-context>`,
    );
    await find(box, '[part=empty]', 'does not say');
  });
});
