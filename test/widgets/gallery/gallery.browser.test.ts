import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import '../../../src/entries/gallery.js';
import { click, eventually, expectAccessible, find, findAll, focused, mount, textOf } from '../../support/elements.js';
import { testPortal } from '../../support/test-portal.js';

const svg = (width) => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="10"/>`;

/** Photos 1 to `count`, each as wide as its number. The second record has none, and the third's file is missing. */
function filesOf(count: number) {
  const numbers = Array.from({ length: count }, (_, index) => index + 1);
  const rows = numbers.map(
    (number) => `Photo ${number},${number === 2 ? '' : `${number}.svg`},${number % 2 ? 'odd' : 'even'}`,
  );
  return {
    'portal.json': JSON.stringify({ datasets: [{ file: 'photos.csv', fields: [{ name: 'photo', type: 'file' }] }] }),
    'photos.csv': ['name,photo,kind', ...rows].join('\n'),
    ...Object.fromEntries(numbers.filter((number) => number !== 3).map((number) => [`${number}.svg`, svg(number)])),
  };
}

function galleryOf(attributes = '', { count = 5, body = '' } = {}) {
  const portal = testPortal(filesOf(count));
  const source = (name) => `${name}-domain="${portal.domain}" ${name}-dataset="photos"`;
  const box = mount(`<ods-dataset-context context="own,other" ${source('own')} ${source('other')}>
    <ods-media-gallery ${attributes}>${body}</ods-media-gallery></ods-dataset-context>`);
  const [own, other] = ['own', 'other'].map((name) => box.querySelector('ods-dataset-context')!.getContext(name)!);
  return { gallery: box.querySelector('ods-media-gallery')!, own, other, portal };
}

const captions = (gallery) => findAll(gallery, '.caption').map(textOf);

describe('ods-media-gallery', () => {
  it('shows the records that have an image, as filtered and sorted', async () => {
    const { gallery, own } = galleryOf();
    await eventually(() => expect(captions(gallery)).to.eql(['Photo 1', 'Photo 3', 'Photo 4', 'Photo 5']));
    await find(gallery, '[role=status]', '4 records with images');
    await expectAccessible(gallery);
    own.parameters = { q: 'odd', sort: '-name' };
    await eventually(() => expect(captions(gallery)).to.eql(['Photo 5', 'Photo 3', 'Photo 1']));
    own.parameters = { q: 'atlantis' };
    await find(gallery, '[part=empty]', 'No image matches');
  });

  it('opens a tile whose image fails while it is being clicked', async () => {
    const { gallery } = galleryOf();
    const photo = await find(gallery, '.tile ods-gallery-photo', 'cannot be shown');
    photo.address = Promise.resolve(`data:image/svg+xml,${encodeURIComponent(svg(10))}`);
    const image = await find(photo, 'img');
    const { x, y, width, height } = image.getBoundingClientRect();
    await sendMouse({ type: 'move', position: [Math.round(x + width / 2), Math.round(y + height / 2)] });
    await sendMouse({ type: 'down' });
    image.dispatchEvent(new Event('error'));
    await eventually(() => !image.isConnected);
    await sendMouse({ type: 'up' });
    await find(gallery, 'dialog', 'Photo 1');
  });

  it('gives each tile the address of its own thumbnail, and says when that cannot be shown', async () => {
    const { gallery } = galleryOf();
    const photo = (await find(gallery, '.tile', 'Photo 4')).firstElementChild!;
    expect(await photo.address).to.match(/\/300\?/);
    expect(await (await fetch(await photo.address)).text()).to.equal(svg(4));
    photo.address = Promise.resolve(`data:image/svg+xml,${svg(4)}`);
    await eventually(() => findAll(photo, 'img')[0]?.naturalWidth === 4);
    photo.address = Promise.resolve('data:image/png,broken');
    await find(photo, 'span', 'cannot be shown');
  });

  it('opens the details, steps by keyboard, and returns to the last image seen', async () => {
    const { gallery } = galleryOf('displayed-fields="kind"');
    await click(await find(gallery, '.tile', 'cannot be shown Photo 3'));
    await find(gallery, 'dialog[open]', /^Photo 3.*odd$/);
    await sendKeys({ press: 'ArrowRight' });
    await find(gallery, 'dialog[open]', /^Photo 4.*even$/);
    await expectAccessible(gallery);
    await sendKeys({ press: 'Escape' });
    await eventually(() => expect(focused()!.querySelector('.caption')!.textContent).to.equal('Photo 4'));
  });

  it('loads 40 at a time, keeps them when a page fails, and moves the focus to the new ones', async () => {
    const { gallery, portal } = galleryOf('', { count: 46 });
    await find(gallery, '[role=status]', '40 of 45');
    portal.intercept = () => new Response('{"error": "No"}', { status: 403 });
    await click(await find(gallery, 'button', 'Show more'));
    await find(gallery, '[role=status]', 'not allowed');
    portal.intercept = undefined;
    await click(await find(gallery, 'button', 'Show more'));
    await eventually(() => expect(focused()!.querySelector('.caption')!.textContent).to.equal('Photo 42'));
    expect(captions(gallery)).to.have.length(45);
  });

  it('fills the window with ods-auto-resize, and then loads on scrolling', async () => {
    const { gallery } = galleryOf('ods-auto-resize', { count: 46 });
    await find(gallery, '[role=status]', '40 of 45');
    expect(gallery.getBoundingClientRect().bottom + scrollY).to.be.closeTo(innerHeight, 1);
    (await find(gallery, '.frame')).scrollTop = 1e5;
    await find(gallery, '[role=status]', /^45 records/);
  });

  it('filters another context on a click', async () => {
    const { gallery, other } = galleryOf(
      'refine-on-click-context="other" refine-on-click-context-field="kind" refine-on-click-replace-refine="true"',
    );
    for (const caption of ['Photo 1', 'Photo 4']) await click(await find(gallery, '.tile', caption));
    expect(other.query.getAll('refine.kind')).to.eql(['even']);
  });

  it('never shows its body as it is', async () => {
    const { gallery } = galleryOf('ods-widget-tooltip', { body: '<p>Kind: {{ record.fields.kind }}</p>' });
    await click(await find(gallery, '.tile', 'Photo 4'));
    await find(gallery, 'dialog[open]', 'even');
    expect(textOf(gallery)).not.to.include('{{');
  });

  it('takes no text for an image unless it is a web address, and explains an unknown field', async () => {
    await find(galleryOf('image-fields="name"').gallery, '[part=empty]', 'no images');
    await find(galleryOf('image-fields="gone"').gallery, '[role=alert]', 'name, photo, kind');
  });
});
