import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import '../../../src/entries/table.js';
import { click, eventually, expectAccessible, find, findAll, focused, mount, textOf } from '../../support/elements.js';
import { testPortal } from '../../support/test-portal.js';

function tableOf({ files = undefined, dataset = 'quakes', parameters = '{}', attributes = '' } = {}) {
  const portal = testPortal(files);
  const box = mount(`<ods-dataset-context domain="${portal.domain}" dataset="${dataset}" parameters="${parameters}">
    <ods-table ${attributes}></ods-table></ods-dataset-context>`);
  return {
    portal,
    table: box.querySelector('ods-table')!,
    context: box.querySelector('ods-dataset-context')!.getContext()!,
  };
}

const firstRow = (table, cells: string[]) =>
  eventually(() => expect(findAll(findAll(table, 'tr.record')[0], 'td').map(textOf)).to.eql(cells));
const numbers = {
  'numbers.csv': `n,name\n${Array.from({ length: 12_000 }, (_, index) => `${index + 1},row-${index + 1}`).join('\n')}`,
};

describe('ods-table', () => {
  it('shows the named fields in order, formatted, and is accessible', async () => {
    const { table } = tableOf({
      parameters: "{sort: 'mag', timezone: 'Asia/Taipei'}",
      attributes: 'data-displayed_fields="time, mag,gone,depth"',
    });
    await firstRow(table, ['Feb 6, 2018, 11:50 PM', '6.4', '10.64 km']);
    await find(table, 'th[aria-sort=descending]', 'Magnitude');
    await find(table, '[part=footer]', '1,707 records');
    await expectAccessible(table);
  });

  for (const lang of ['en', 'ar']) {
    it(`lines up the units of figures under their heading, in ${lang}`, async () => {
      const files = { 'sums.csv': 'sum\n7\n1234567' };
      const { table } = tableOf({ files, dataset: 'sums', attributes: `lang="${lang}"` });
      await find(table, 'td.figure', '7');
      const [heading, ...figures] = findAll(table, 'th.figure bdi, td.figure').map((element) => {
        const text = new Range();
        text.selectNodeContents(element);
        return text.getBoundingClientRect().right;
      });
      expect(figures).to.have.length(2);
      for (const edge of figures) expect(edge).to.be.closeTo(heading, 1);
    });
  }

  it('sorts ascending and then descending, whatever the type, and keeps the focus', async () => {
    const { table, context } = tableOf({ attributes: 'displayed-fields="mag,net"' });
    const magnitude = await find(table, 'th button', 'Magnitude');
    await click(magnitude);
    await find(table, 'th[aria-sort=ascending]', 'Magnitude');
    expect(context.query.sort).to.equal('-mag');
    await sendKeys({ press: 'Enter' });
    await firstRow(table, ['6.4', 'us']);
    expect(focused() === magnitude).to.be.true;
    await click(await find(table, 'th button', 'Network'));
    await find(table, 'th[aria-sort=ascending]', 'Network');
    expect(context.query.sort).to.equal('net');
  });

  it('follows the publisher’s columns and sort, and the context’s number of rows', async () => {
    const visualization = { table_fields: ['name'], table_default_sort_field: 'n', table_default_sort_direction: '' };
    const files = {
      ...numbers,
      'portal.json': JSON.stringify({ datasets: [{ file: 'numbers.csv', extra_metas: { visualization } }] }),
    };
    const { table } = tableOf({ files, dataset: 'numbers', parameters: '{rows: 3}' });
    await firstRow(table, ['row-12000']);
    await find(table, '[part=footer]', 'First 3 of 12,000 records');
    expect(findAll(table, 'tr.record').length).to.equal(3);
  });

  it('draws only the rows in view, under a header that stays, up to the paging limit', async () => {
    const { table, portal } = tableOf({ files: numbers, dataset: 'numbers' });
    const scroller = await find(table, '.scroller');
    scroller.scrollTop = 1e9;
    await find(table, 'td', 'row-10000');
    await find(table, '[part=footer]', 'only the first 10,000 records');
    expect(findAll(table, 'tr').length).to.be.below(40);
    expect(findAll(table, 'thead th')[1].getBoundingClientRect().top).to.be.closeTo(
      scroller.getBoundingClientRect().top,
      1,
    );
    expect(portal.calls.length).to.be.below(5);
  });

  it('is one tab stop for its rows, moves by keys, and opens the whole record', async () => {
    const { table } = tableOf({ files: numbers, dataset: 'numbers', attributes: 'displayed-fields="n"' });
    (await find(table, 'thead button')).focus();
    for (const press of ['Tab', 'End', 'ArrowUp', 'Enter']) await sendKeys({ press });
    await find(table, 'dialog[open] dd', 'row-9999');
    await expectAccessible(table);
    await click(await find(table, '[aria-label="Previous record"]'));
    await find(table, 'dialog[open] dd', 'row-9998');
    await sendKeys({ press: 'Escape' });
    await eventually(() => expect(focused()?.ariaLabel).to.equal('Open record 9,998'));
    expect(findAll(table, 'tbody [tabindex="0"]').length).to.equal(1);
  });

  it('links addresses, and shows markup as text', async () => {
    const files = { 'links.csv': 'site,constructor\nhttps://example.org/a,<img src=x>\njavascript:alert(1),' };
    const { table } = tableOf({ files, dataset: 'links' });
    await firstRow(table, ['https://example.org/a', '<img src=x>']);
    expect(findAll<HTMLAnchorElement>(table, 'a, img').map(({ href }) => href)).to.eql(['https://example.org/a']);
  });

  it('keeps its rows and its height while the next load, then says that none match', async () => {
    const { table, portal, context } = tableOf();
    await find(table, 'tr.record');
    const { promise: released, resolve: release } = Promise.withResolvers<void>();
    portal.intercept = (_, answer) => released.then(answer);
    context.parameters.q = 'atlantis';
    await find(table, 'table[aria-busy=true] tr.record');
    release();
    await find(table, '[part=empty]', 'No record matches');
    expect(table.offsetHeight).to.equal(400);
    await expectAccessible(table);
  });

  it('offers a retry for a later page that fails', async () => {
    const { table, portal } = tableOf({ files: numbers, dataset: 'numbers' });
    const scroller = await find(table, '.scroller');
    portal.intercept = () => new Response('', { status: 429 });
    scroller.scrollTop = 1e9;
    const retry = await find(table, '[role=alert] button');
    portal.intercept = undefined;
    await click(retry);
    await find(table, 'td', 'row-10000');
  });

  it('lists the real fields when none of those named exists', async () => {
    await find(tableOf({ attributes: 'displayed-fields="Magnitude"' }).table, '[role=alert]', 'event, place, net');
  });
});
