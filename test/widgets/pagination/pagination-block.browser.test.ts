import { expect } from 'chai';
import '../../../src/entries/pagination.js';
import '../../../src/entries/table.js';
import { click, eventually, expectAccessible, find, findAll, focused, mount } from '../../support/elements.js';
import { testPortal } from '../../support/test-portal.js';

function paged(others = '') {
  const portal = testPortal();
  const box = mount(`<ods-dataset-context domain="${portal.domain}" dataset="quakes">
    <ods-pagination-block per-page="100" nofollow="true"></ods-pagination-block>${others}</ods-dataset-context>`);
  return { portal, box, context: box.querySelector('ods-dataset-context')!.getContext()! };
}

describe('ods-pagination-block', () => {
  it('writes start, keeps the focus, and goes when one page is left', async () => {
    const { box, context } = paged();
    const last = await find<HTMLAnchorElement>(box, 'a', '18');
    await expectAccessible(box);
    await click(last);
    expect([context.parameters.start, last.rel]).to.eql(['1700', 'nofollow']);
    await find(box, '[aria-current]', '18');
    expect(focused() === last).to.be.true;
    context.parameters.q = 'mag>6';
    await eventually(() => findAll(box, 'nav').length === 0);
    expect(context.query.start).to.equal(0);
  });

  it('takes its count from a table, and scrolls that table to the page', async () => {
    const { box, portal } = paged('<ods-table></ods-table>');
    const third = await find(box, 'a', /^3$/);
    expect(portal.calls.filter(({ url }) => url.pathname.includes('/records/')).length).to.equal(1);
    await click(third);
    await find(box, 'tr.record th', /^201$/);
  });
});
