import { expect } from 'chai';
import '../../../src/widgets/gauge/index.js';
import '../../../src/widgets/legend/index.js';
import '../../../src/widgets/picto/index.js';
import '../../../src/widgets/spinner/index.js';
import { expectAccessible, find, findAll } from '../../support/elements.js';
import { inApp, inContext, reads } from '../../support/templates.js';

describe('ods-gauge', () => {
  it('shows a variable’s share, and a missing value as missing', async () => {
    const { box } = await inContext(`<div ods-aggregation="n"><ods-gauge value="n" max="n * 4"></ods-gauge>
      <ods-gauge display-mode="bar" value="150"></ods-gauge><ods-gauge value="unknown"></ods-gauge></div>`);
    await reads(box, '25% 150% –');
    expect(findAll(box, '[role=img]').map(({ ariaLabel }) => ariaLabel)).to.eql([
      '25% (1,707 of 6,828)',
      '150% (150 of 100)',
      'No value',
    ]);
    expect((await find(box, '.bar .fill')).style.inlineSize).to.equal('100%');
    await expectAccessible(box);
  });
});

describe('ods-legend', () => {
  it('explains a gradient in steps or as a ramp', async () => {
    const { box } = await inContext(
      `<div ods-color-gradient="g" ods-color-gradient-x="city" ods-color-gradient-serie="COUNT()" ods-color-gradient-nb-classes="2"
        ods-color-gradient-low="white" ods-color-gradient-high="rgb(0, 0, 255)">
        <ods-legend color-gradient="g" display="steps" title="Films" decimal-precision="1" no-value-color="grey"></ods-legend>
        <ods-legend color-gradient="g"></ods-legend> {{ g.colors.Paris }} {{ g.colors.Lyon }}</div>`,
      { dataset: 'films' },
    );
    await reads(box, 'Films 1.0 to 2.5 2.5 to 4.0 No value 1 4 #0000ff #ffffff');
    await expectAccessible(box);
  });
});

describe('ods-picto', () => {
  it('colours a drawing of the page, shape by shape, as an image in which nothing runs', async () => {
    const box = await inApp(`<svg id="shapes" style="display: none" viewBox="0 0 2 1"><rect width="1" height="1"/>
        <g data-fill-id="east"><rect x="1" width="1" height="1"/></g></svg>
      <ods-picto ng-init="tint = 'blue'" local-id="'shapes'" color="'#f00'" color-by-attribute="{east: tint}" style="width: 20px"></ods-picto>`);
    const image = await find<HTMLImageElement>(box, 'img');
    await image.decode();
    const canvas = new OffscreenCanvas(20, 10).getContext('2d')!;
    canvas.drawImage(image, 0, 0, 20, 10);
    expect([5, 15].map((x) => [...canvas.getImageData(x, 5, 1, 1).data])).to.eql([
      [255, 0, 0, 255],
      [0, 0, 255, 255],
    ]);
  });

  it('shows another kind of image as it is', async () => {
    const box = await inApp(
      `<ods-picto url="'data:image/gif;base64,R0lGODlhAQABAAAAACwAAAAAAQABAAACAkQBADs='" alt="Dot"></ods-picto>`,
    );
    expect((await find<HTMLImageElement>(box, 'img[alt=Dot]')).src).to.include('image/gif');
  });
});

describe('ods-spinner', () => {
  it('has the size of the text, and a name', async () => {
    const box = await inApp('<p style="font-size: 40px"><ods-spinner></ods-spinner></p>');
    expect((await find(box, '[role=progressbar][aria-label="Loading…"]')).offsetWidth).to.equal(40);
  });
});
