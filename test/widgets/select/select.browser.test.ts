import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import '../../../src/widgets/select/index.js';
import { click, eventually, expectAccessible, find, findAll, focused, mount, textOf } from '../../support/elements.js';
import { inApp, inContext, reads } from '../../support/templates.js';

const open = async (box) => {
  await click(await find(box, '.opener'));
  await eventually(() => focused()!.matches('input, [role=listbox]'));
};

it('refines a context by several values, and follows it', async () => {
  const { box, context } = await inContext(
    `<div ods-facet-results="nets" ods-facet-results-facet-name="net">
      <ods-select options="nets" selected-values="ctx.parameters['refine.net']" multiple="true" placeholder="Networks"
        label-modifier="(name | uppercase) + ' (' + count + ')'" value-modifier="name" on-change="changes = changes + 1"></ods-select>
      <output>{{ changes }}</output></div>`,
    { attributes: `ctx-parameters="{'disjunctive.net': true}"` },
  );
  await eventually(() => context.nhits === 1707);
  await open(box);
  await click(await find(box, '[role=option]', 'CI (386)'));
  await click(await find(box, 'input'));
  await sendKeys({ type: 'nc' });
  await sendKeys({ press: 'Enter' });
  await eventually(() => expect(context.parameters['refine.net']).to.eql(['ci', 'nc']));
  await reads(box.querySelector('output')!, '2');
  await expectAccessible(box);
  await sendKeys({ press: 'Escape' });
  await eventually(() => focused()!.matches('.opener[aria-expanded=false]'));
  context.parameters['refine.net'] = undefined;
  await find(box, '.summary', 'Networks');
});

it('chooses one text by keyboard, and closes', async () => {
  const box = await inApp(
    `<ods-select options="['red', 'green']" selected-values="picked"></ods-select><p>{{ picked }}</p>`,
  );
  (await find(box, '.opener')).focus();
  await sendKeys({ press: 'ArrowDown' });
  await eventually(() => focused()!.role === 'listbox');
  await expectAccessible(box);
  await sendKeys({ press: 'End' });
  await sendKeys({ press: 'Enter' });
  await reads(box, 'green ["green"]');
  expect(focused()!.ariaExpanded).to.equal('false');
});

it('takes lists from a script, lists a long one in part, and keeps a value that is no longer offered', async () => {
  const box = mount('<ods-select multiple></ods-select>');
  const select = Object.assign(box.querySelector('ods-select')!, {
    options: Array.from({ length: 250 }, (_, index) => `Town ${index}`),
    selectedValues: ['<b>Gone</b>'],
  });
  await open(box);
  expect(findAll(box, '[role=option]')).to.have.length(200);
  expect(textOf(await find(box, '.note'))).to.equal('51 more options: type to find them');
  await click(await find(box, '[aria-selected=true]', '<b>Gone</b>'));
  expect(select.selectedValues).to.eql([]);
  await click(await find(box, 'button', 'Choose all'));
  expect(select.selectedValues).to.have.length(250);
});
