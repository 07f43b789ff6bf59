import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import '../../../src/widgets/slider/index.js';
import { eventually, expectAccessible, find, mount } from '../../support/elements.js';
import { inContext, reads } from '../../support/templates.js';
import { testPortal } from '../../support/test-portal.js';

it('starts on its initial range, moves by keyboard, and opens up when the filter is cleared', async () => {
  const { box, context } = await inContext(
    `<div ng-init="last = '2020/03/30'"><ods-date-range-slider precision="year" date-format="YYYY" start-bound="'2010/01/01'"
      end-bound="last" initial-from="2016/05/01" initial-to="2017/12/31" from="r.from" to="r.to"></ods-date-range-slider>
    <p>{{ r.from }} {{ r.to }}: {{ ctx.nhits }}</p></div>`,
    { dataset: 'films' },
  );
  const text = box.querySelector('p')!;
  await reads(text, '2016-01-01 2017-12-31: 3');
  (await find(box, 'input[aria-label=From]')).focus();
  await sendKeys({ press: 'End' });
  await reads(text, '2017-01-01 2017-12-31: 0');
  expect(context.parameters['q.timerange']).to.equal('released:[2017-01-01 TO 2017-12-31]');
  await expectAccessible(box);
  context.parameters = {};
  await reads(text, '2010-01-01 2020-12-31: 14');
});

it('takes its bounds from the data, and filters nothing until it is moved', async () => {
  const { box, context } = await inContext('<ods-date-range-slider></ods-date-range-slider>', { dataset: 'films' });
  await reads(await find(box, '.choice'), 'Jan 1, 1950 – Jan 1, 2999');
  expect(context.query.filters).to.eql([]);
});

it('says which date it cannot read', async () => {
  const { box } = await inContext(`<ods-date-range-slider start-bound="'spring'"></ods-date-range-slider>`);
  await find(box, '[role=alert]', 'not “spring”');
});

it('makes no step in the history for its initial range', async () => {
  const [address, steps] = [location.href, history.length];
  const box = mount(`<ods-dataset-context domain="${testPortal().domain}" dataset="films" urlsync>
    <ods-date-range-slider initial-from="2016-09-01"></ods-date-range-slider></ods-dataset-context>`);
  await eventually(() => expect(location.search).to.include('q.timerange'));
  box.remove();
  history.replaceState(null, '', address);
  expect(history.length).to.equal(steps);
});
