import { expect } from 'chai';
import '../../../src/widgets/share/share-panel.js';
import { click, eventually, expectAccessible, find, findAll, focused, mount, textOf } from '../../support/elements.js';

const CODES = { link: 'https://a.test/', frame: { address: 'https://a.test/frame', title: 'A' }, widget: '<b></b>' };

function mountPanel(codes: object, attributes = '') {
  const box = mount(`<ods-share-panel ${attributes}></ods-share-panel>`);
  Object.assign(box.firstElementChild!, { codes });
  return box;
}

describe('the share panel', () => {
  afterEach(() => Reflect.deleteProperty(navigator.clipboard, 'writeText'));

  it('copies the frame’s code in the chosen size', async () => {
    const copied: string[] = [];
    navigator.clipboard.writeText = async (text) => void copied.push(text);
    const box = mountPanel(CODES);
    await click(await find(box, '[role=tab]', 'Embed'));
    Object.assign(await find(box, 'select'), { value: 'small' }).dispatchEvent(new Event('change'));
    await click(await find(box, 'button', 'Copy'));
    await eventually(() =>
      expect(copied[0]).to.contain('src="https://a.test/frame" title="A" width="400" height="300"'),
    );
    await expectAccessible(box);
  });

  it('selects the text where there is no clipboard', async () => {
    navigator.clipboard.writeText = () => Promise.reject(new Error('Refused'));
    const box = mountPanel(CODES);
    await click(await find(box, 'button', 'Copy'));
    await find(box, '[role=status]', 'Press Ctrl+C');
    expect(focused()).to.include({ selectionStart: 0, selectionEnd: CODES.link.length });
  });

  it('stacks the forms that it has', async () => {
    const box = mountPanel({ ...CODES, frame: undefined }, 'stacked');
    await eventually(() => expect(findAll(box, 'h3').map(textOf)).to.eql(['Share link', 'Widget code']));
  });
});
