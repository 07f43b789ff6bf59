import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import '../../../src/entries/timerange.js';
import { eventually, expectAccessible, find, findAll, mount, textOf } from '../../support/elements.js';
import { hasParameters, inDataset, inTwoContexts } from '../../support/filters.js';
import { testPortal } from '../../support/test-portal.js';

const holds = (root, values) =>
  eventually(() => expect(findAll<HTMLInputElement>(root, 'input').map(({ value }) => value)).to.eql(values));

/** The day and the month are alike in these tests, as browsers order them by their own language. */
async function typeDate(root, end, digits) {
  (await find(root, `#${end}-date:enabled`)).focus();
  await sendKeys({ type: digits });
}

describe('ods-timerange', () => {
  it('includes the whole last day in the context’s zone, and skips years that are half typed', async () => {
    const { box, context } = inDataset('<ods-timerange></ods-timerange>', { parameters: "{timezone:'Asia/Qatar'}" });
    const ends: unknown[] = [];
    box.addEventListener('ods-range-change', ({ detail }) => ends.push([detail.from, detail.to]));
    await typeDate(box, 'from', '02022018');
    await typeDate(box, 'to', '02022018');
    expect(ends).to.eql([
      ['2018-02-01T21:00:00.000Z', undefined],
      ['2018-02-01T21:00:00.000Z', '2018-02-02T20:59:59.999Z'],
    ]);
    const day = await context.search({ rows: 0, query: { timezone: 'Asia/Qatar', 'refine.time': '2018/02/02' } });
    expect((await context.search({ rows: 0 })).nhits)
      .to.equal(day.nhits)
      .and.be.above(0);
    await expectAccessible(box);
  });

  it('says so when the ends are reversed, and keeps the last good range', async () => {
    const { box, context } = inDataset('<ods-timerange default-from="2016-09-01"></ods-timerange>', {
      dataset: 'films',
    });
    await typeDate(box, 'to', '01012001');
    await find(box, '[role=alert]', 'before the start');
    await hasParameters(context, { 'q.from_date': 'released>="2016-09-01"' });
    await expectAccessible(box);
  });

  it('prefers a restored range to its defaults, and stays clear once cleared', async () => {
    const { box, context } = inDataset('<ods-timerange default-from="yesterday"></ods-timerange>', {
      parameters: "{timezone:'Asia/Qatar','q.timerange':'time:[2018-02-01T05:30:00Z TO 2018-02-03T20:59:59Z]'}",
    });
    await holds(box, ['2018-02-01', '08:30', '2018-02-03', '']);
    context.query = context.query.clearFilters();
    await holds(box, ['', '', '', '']);
    await hasParameters(context, { timezone: 'Asia/Qatar' });
  });

  it('puts its default in the address without a step in the history', async () => {
    const [address, steps] = [location.href, history.length];
    const box = mount(`<ods-dataset-context domain="${testPortal().domain}" dataset="films" urlsync>
      <ods-timerange default-from="2016-09-01"></ods-timerange></ods-dataset-context>`);
    await eventually(() => expect(location.search).to.include('q.from_date'));
    box.remove();
    history.replaceState(null, '', address);
    expect(history.length).to.equal(steps);
  });

  it('filters several contexts, in the author’s wording', async () => {
    const { box, weak, strong } = inTwoContexts(`<ods-timerange context="[weak, strong]" strong-time-field="time"
      suffix="a" display-time="false" date-format="DD/MM/YYYY" default-from="2018-02-03"
      label-from="Since" label-to="Until" placeholder-to="Today"></ods-timerange>`);
    await holds(box, ['2018-02-03', '']);
    expect(textOf(box)).to.equal('Since 03/02/2018 Until Today');
    box.querySelector('ods-timerange')!.removeAttribute('placeholder-to');
    await find(box, '.cover', 'Any date');
    for (const context of [weak, strong]) expect(context.query.get('q.from_date.a')).to.match(/^time>="2018-02-0/);
  });

  it('drops a date that is left unfinished', async () => {
    const { box, context } = inDataset('<ods-timerange default-from="2016-09-01"></ods-timerange>', {
      dataset: 'films',
    });
    const from = await find(box, '#from-date:enabled');
    from.focus();
    await sendKeys({ press: 'Backspace' });
    await hasParameters(context, { 'q.from_date': 'released>="2016-09-01"' });
    from.blur();
    await hasParameters(context, {});
  });

  it('names what is wrong with its markup', async () => {
    const reversed = '<ods-timerange default-from="2018-02-03" default-to="2018-02-01"></ods-timerange>';
    await find(inDataset(reversed).box, '[role=alert]', 'before the start');
    await find(inDataset('<ods-timerange time-field="mag"></ods-timerange>').box, '[role=alert]', '“mag”');
    await find(inDataset('<ods-timerange default-to="soon"></ods-timerange>').box, '[role=alert]', '“soon”');
    await find(
      inDataset('<ods-timerange></ods-timerange>', { dataset: 'zones' }).box,
      '[role=alert]',
      'no field of dates',
    );
  });
});
