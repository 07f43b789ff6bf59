import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import '../../../src/entries/builder.js';
import type { Layer, MapDocument } from '../../../src/cartography/document.js';
import { layersOf } from '../../../src/widgets/builder/formats/layer-data.js';
import { BrowserStorage } from '../../../src/widgets/builder/storage/browser-storage.js';
import type { MapStorage, StoredMap } from '../../../src/widgets/builder/storage/storage.js';
import { click, eventually, expectAccessible, find, findAll, focused, mount, textOf } from '../../support/elements.js';
import { testPortal } from '../../support/test-portal.js';

const freshStorage = () => new BrowserStorage(`maps-${crypto.randomUUID()}`);

async function builderOf(layers: Partial<Layer>[], { storage = freshStorage() as MapStorage, attributes = '' } = {}) {
  sessionStorage.clear();
  const portal = testPortal();
  const builder = mount(
    `<ods-catalog-context domain="${portal.domain}"><ods-map-builder ${attributes}></ods-map-builder></ods-catalog-context>`,
  ).querySelector('ods-map-builder')!;
  const groups = layers.map((layer) => ({ layers: [{ data: { dataset: 'quakes' }, ...layer }] }));
  let map: MapDocument = { version: 1, basemap: 'none', groups };
  Object.assign(builder, { storage, mapDocument: map });
  builder.addEventListener('ods-change', ({ detail }) => (map = detail.mapDocument));
  const drawn = await find<HTMLElementTagNameMap['ods-map']>(builder, 'ods-map');

  const control = (name: string, kind = 'button, a, input, select') =>
    eventually(() => {
      const nameOf = (one: Element) => one.getAttribute('aria-label') ?? textOf(one.closest('label') ?? one);
      const controls = findAll<HTMLInputElement>(builder, kind).filter((one) => one.checkVisibility());
      const found = controls.findLast((one) => nameOf(one).startsWith(name));
      if (!found) throw new Error(`No ${name} among: ${controls.map(nameOf).join(', ')}`);
      return found;
    });
  const press = async (...names: string[]) => {
    for (const name of names) await click(await control(name));
  };
  const choose = async (name: string, value: string) =>
    Object.assign(await control(name, 'select'), { value }).dispatchEvent(new Event('change'));
  const expectLayer = (settings: object) => eventually(() => expect(layersOf(map)[0]).to.deep.include(settings));
  const settled = () => eventually(() => drawn.layers.length > 0 && findAll(builder, '[aria-busy=true]').length === 0);
  // A layer's name comes with its dataset, and can move the buttons under it.
  if (layers.length > 0) await settled();
  return { builder, portal, storage, drawn, control, press, choose, expectLayer, settled, map: () => map };
}

async function withControl(key: string) {
  await sendKeys({ down: 'Control' });
  await sendKeys({ press: key });
  await sendKeys({ up: 'Control' });
}

const QUAKES = { title: 'Quakes', display: 'raw', picto: 'dot', showMarker: false, color: '#0072B2' } as const;

describe('ods-map-builder', () => {
  it('puts the filters of a layer in words', async () => {
    const data = { dataset: 'quakes', parameters: { q: 'mag>=4', 'exclude.net': 'ak' } };
    const { builder, press } = await builderOf([{ ...QUAKES, data }]);
    await press('Edit Quakes', 'Data');
    await find(builder, '.chips', 'from 4');
    await find(builder, '.chips', 'not ak');
  });

  it('restyles without a request, and undoes a run of keys on a slider as one step', async () => {
    const { portal, control, press, expectLayer, settled, drawn } = await builderOf([{ ...QUAKES, size: 3 }]);
    await press('Edit Quakes');
    const size = await control('Size', '[type=range]');
    await settled();
    const calls = portal.calls.length;

    size.focus();
    for (let step = 0; step < 3; step++) await sendKeys({ press: 'ArrowRight' });
    await press('Color: #0072B2', '#D55E00', 'Select color');
    await expectLayer({ size: 6, color: '#D55E00' });
    await eventually(() => expect(drawn.layers[0]?.caption).to.have.nested.property('swatches[0].color', '#D55E00'));
    expect(portal.calls).to.have.length(calls);
    expect(focused()).to.equal(await control('Color: #D55E00'));

    await withControl('z');
    await withControl('z');
    await expectLayer({ size: 3, color: '#0072B2' });
    await withControl('y');
    await expectLayer({ size: 6 });
  });

  it('shows a color on the map while it is chosen, and edits nothing unless it is confirmed', async () => {
    const { storage, control, press, expectLayer, drawn } = await builderOf([QUAKES]);
    const expectDrawn = (color: string) => eventually(() => expect(drawn.layers[0]?.layer.color).to.equal(color));
    await press('Edit Quakes', 'Color: #0072B2', '#D55E00');
    await expectDrawn('#D55E00');
    await sendKeys({ press: 'Escape' });
    await expectDrawn('#0072B2');
    expect(await storage.list()).to.eql([]);

    await press('Color: #0072B2');
    (await control('Color code')).select();
    await sendKeys({ type: '12ab34' });
    await expectDrawn('#12AB34');
    await press('Select color');
    await expectLayer({ color: '#12AB34' });
  });

  it('goes to a new layer only if it is out of sight, and keeps the view over Preview', async () => {
    const other = testPortal({ 'wells.csv': 'name,lat,lon\nNorth,1,2\nSouth,3,4\n' });
    const zones = { data: { dataset: 'zones' } };
    const { builder, drawn, press, settled } = await builderOf([zones], { attributes: `catalogs="${other.domain}"` });
    await eventually(() => drawn.view !== undefined);
    const california = (drawn.view = { zoom: 5, lat: 36, lon: -118 });
    const expectNear = (map: typeof drawn, lon: number) =>
      eventually(() => expect(map.view?.lon).to.be.closeTo(lon, 1));
    await press('Add a dataset', 'Select Earthquakes');
    await eventually(() => drawn.layers[1]?.state === 'drawn');
    await settled();
    await expectNear(drawn, california.lon);

    await press('Back to the layers', 'Add a dataset', 'All available data', 'Select Wells');
    await expectNear(drawn, 3);
    drawn.view = california;
    await press('Zoom to this layer');
    await expectNear(drawn, 3);
    await press('Preview', 'Edition');
    await expectNear(await find<typeof drawn>(builder, 'ods-map'), 3);
  });

  it('leaves the place of a layer that is removed', async () => {
    const { domain } = testPortal({ 'wells.csv': 'name,lat,lon\nNorth,-40,80\nSouth,-41,81\n' });
    const { drawn, press } = await builderOf([
      { data: { dataset: 'zones' }, title: 'Zones' },
      { data: { domain, dataset: 'wells' }, title: 'Wells' },
    ]);
    await press('Edit Wells', 'Zoom to this layer');
    await eventually(() => expect(drawn.view?.lat).to.be.below(-39));
    await press('Remove Wells', 'Remove dataset from');
    await eventually(() => expect(drawn.view?.lat).to.be.above(0));
  });

  it('offers nothing but the way back for a file without rows', async () => {
    const { builder, control } = await builderOf([]);
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['name,lat,lon\n'], 'empty.csv'));
    (await control('Add a dataset')).dispatchEvent(
      new DragEvent('drop', { dataTransfer, bubbles: true, composed: true }),
    );
    await find(builder, 'ods-reading-report', 'no rows');
    expect(textOf(await find(builder, '.filling > .actions', 'Back'))).to.equal('Back');
  });

  it('offers only the options that apply to the geometry and the marker', async () => {
    const { builder, press, expectLayer } = await builderOf([QUAKES, { data: { dataset: 'zones' }, title: 'Zones' }]);
    await press('Edit Zones');
    expect(textOf(await find(builder, 'ods-layer-editor', 'Shape opacity'))).not.to.match(/Marker display|Line thick/);
    await press('Back to the layers', 'Edit Quakes', 'Map marker', 'Icon: No icon', 'Search icons');
    await sendKeys({ type: 'tree' });
    await eventually(() => findAll(builder, '[name=icon]').length < 10);
    await expectAccessible(builder);
    await click(await find(builder, '[aria-label=park]'));
    await press('Select icon');
    await expectLayer({ picto: 'park', showMarker: true });
    expect(textOf(await find(builder, 'ods-layer-editor'))).not.to.match(/Shape opacity|Shapes border/);
  });

  it('edits the tiers of a choropleth and the palette of categories', async () => {
    const { builder, control, press, choose, expectLayer, map } = await builderOf([QUAKES]);
    await press('Edit Quakes', 'Choropleth');
    await expectLayer({ colorByField: 'mag', colorNumericRangeMin: -0.8 });
    await choose('Computing', 'natural');
    await expectLayer({ colorFunction: 'natural' });
    (await control('Top of tier 1')).select();
    await sendKeys({ type: '0\n' });
    await eventually(() => expect(layersOf(map())[0]?.colorNumericRanges).to.have.property('0'));
    expect((await control('Computing')).value).to.equal('custom');
    await expectAccessible(builder);

    await press('Color by category');
    await expectLayer({ display: 'categories' });
    await choose('Field', 'kind');
    await expectLayer({ colorByField: 'kind' });
    const palette = layersOf(map())[0]!.colorCategories;
    await press('Edit palette', 'Remove the category explosion', 'Add a category for all');
    await expectLayer({ colorCategoriesOther: '#6B7480' });
    await press('Cancel');
    await expectLayer({ colorCategories: palette });
    await choose('Palette', 'field');
    await expectLayer({ colorByField: 'colour' });

    await press('Choropleth');
    await expectLayer({ colorByField: 'mag' });
    expect(layersOf(map())[0]?.colorNumericRanges).to.have.property('0');
  });

  it('flags a layer whose dataset or field has gone, and draws the others', async () => {
    const lost = [
      { data: { dataset: 'gone' } },
      { title: 'Stale', display: 'choropleth', colorByField: 'old' } as const,
    ];
    const { builder, drawn, press, choose } = await builderOf([...lost, QUAKES]);
    await eventually(() => expect(findAll(builder, '.failed')).to.have.length(2));
    await press('Edit Stale');
    await choose('Field', 'depth');
    await press('Back to the layers', 'Edit gone', 'Replace the data', 'Select States and territories');
    await eventually(() => expect(drawn.layers.map(({ state }) => state)).to.eql(['drawn', 'drawn', 'drawn']));
  });

  it('saves, duplicates, finds and deletes maps', async () => {
    const { builder, storage, press } = await builderOf([QUAKES]);
    const saving = new Promise<CustomEvent>((resolve) => builder.addEventListener('ods-save', resolve));
    await press('Save');
    expect((await saving).detail.mapDocument.title).to.equal('Quakes');
    await press('My Maps', 'Duplicate Quakes');
    await find(builder, '.entry', 'Copy of Quakes');
    await press('Find a map');
    await sendKeys({ type: 'COPY' });
    await eventually(() => findAll(builder, '.entry').length === 1);
    await press('Delete Copy of Quakes', 'Delete map');
    await find(builder, '.state', 'No map matches');
    expect((await storage.list()).map(({ saved }) => saved?.title)).to.eql(['Quakes']);
  });

  it('says when storage is full, and offers an export', async () => {
    const write = () => Promise.reject(new DOMException('Full', 'QuotaExceededError'));
    const { builder, press } = await builderOf([QUAKES], { storage: Object.assign(freshStorage(), { write }) });
    await press('Hide Quakes');
    expect(textOf(await find(builder, '[role=alert]', 'storage is full'))).to.include('Export the map');
  });

  it('adds a dataset of another catalog, and changes its filter later', async () => {
    const other = testPortal({ 'wells.csv': 'name,lat,lon\nNorth,1,2\nSouth,3,4\n' });
    const attributes = `catalogs="${other.domain}"`;
    const { builder, drawn, press, expectLayer } = await builderOf([], { attributes });
    await press('Add a dataset', 'All available data', 'Select Wells', 'Data', 'Filter data');
    await click(await find(builder, 'dialog [type=search], [part~=input]'));
    await sendKeys({ type: 'north\n' });
    await find(builder, '.count', /^1 record/);
    await press('Apply');
    await expectLayer({ data: { domain: other.domain, dataset: 'wells', parameters: { q: 'north' } } });
    await eventually(() => drawn.layers[0]?.count === 1);
  });

  it('is accessible with each dialog open, and gives the focus back', async () => {
    const { builder, control, press, settled } = await builderOf([{ ...QUAKES, display: 'heatmap' }]);
    await settled();
    await expectAccessible(builder);
    for (const name of ['Add a dataset', 'Remove Quakes', 'My Maps', 'Order and', 'Configuration', 'Export', 'Share']) {
      const opener = await control(name);
      await press(name);
      await find(builder, 'dialog[open]');
      await eventually(() => findAll(builder, '.spinner').length === 0);
      await expectAccessible(builder);
      await sendKeys({ press: 'Escape' });
      await eventually(() => findAll(builder, 'dialog').length === 0 && focused() === opener);
    }
  });
});

describe('the browser’s storage', () => {
  it('refuses a stale write, and keeps a file for as long as some map needs it', async () => {
    const storage = freshStorage();
    const draft = { version: 1, groups: [] } as const;
    const stored = (id: string, revision: number): StoredMap => ({
      version: 1,
      id,
      revision,
      modified: '',
      draft,
      files: ['f'],
    });
    const files = new Map([['f', new Blob(['content'])]]);
    const writes = [stored('a', 1), stored('a', 2), stored('a', 2), stored('b', 1)].map((map) =>
      storage.write(map, files),
    );
    expect(await Promise.all(writes)).to.eql([true, true, false, true]);
    await storage.remove('a');
    expect(await (await storage.readFile('f'))?.text()).to.equal('content');
    await storage.remove('b');
    expect(await storage.readFile('f')).to.be.undefined;
  });
});
