import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import '../../../src/widgets/tabs/index.js';
import { click, expectAccessible, find, focused, mount } from '../../support/elements.js';
import { inApp, reads } from '../../support/templates.js';

it('makes a pane’s content when it opens, unless it is kept', async () => {
  const box = await inApp(`<div ng-init="made = []"><ods-simple-tabs sync-to-scope="open">
      <ods-simple-tab label="First one"><p ng-init="made.push(1)">One</p></ods-simple-tab>
      <ods-simple-tab ng-repeat="n in [2]" label="Tab {{ n }}"><p ng-init="made.push(n)">Two</p></ods-simple-tab>
      <ods-simple-tab label="Kept" keep-content="true"><p ng-init="made.push(3)">Three</p></ods-simple-tab>
    </ods-simple-tabs>{{ open }} {{ made }}</div>`);
  await reads(box, 'First one Tab 2 Kept One first-one [3,1]');
  await click(await find(box, '[role=tab]', 'Tab 2'));
  await reads(box, 'First one Tab 2 Kept Two tab-2 [3,1,2]');
  await sendKeys({ press: 'ArrowRight' });
  await sendKeys({ press: 'ArrowRight' });
  await reads(box, 'First one Tab 2 Kept One first-one [3,1,2,1]');
  expect(focused()!.ariaSelected).to.equal('true');
  await expectAccessible(box);
});

it('works outside a template, starting on the pane that says so', async () => {
  const box = mount(`<ods-simple-tabs><ods-simple-tab label="A">1</ods-simple-tab>
    <ods-simple-tab label="B" selected>2</ods-simple-tab></ods-simple-tabs>`);
  await reads(box, 'A B 2');
});
