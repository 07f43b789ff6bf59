import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { click, eventually, expectAccessible, find, findAll, focused, textOf } from '../../support/elements.js';
import {
  AREAS,
  button,
  clickAt,
  colorAt,
  crowd,
  lists,
  mountLayer,
  mountMap,
  paints,
  screenPoint,
  settled,
  SITES,
  textsOf,
} from './support.js';

const DOTS = 'display="raw" picto="dot" show-marker="false"';
const RED = '#c32d1cff';
const both = { 'sites.csv': SITES, 'areas.geojson': AREAS };
const press = async (...keys: string[]) => {
  for (const key of keys) await sendKeys({ press: key });
};

async function mountGroups(attributes = '') {
  const mounted = mountMap(
    `<ods-map location="3,0,0" display-control="true" search-box="true" no-refit ${attributes}>
      <ods-map-layer-group title="Both" description="Together">
        <ods-map-layer context="areas" title="Areas" caption opacity="1"></ods-map-layer>
        <ods-map-layer context="sites" title="Sites" caption ${DOTS} show-zoom-max="4"></ods-map-layer>
      </ods-map-layer-group>
      <ods-map-layer-group displayed="false"><ods-map-layer context="sites" display="clusters" title="Bubbles"></ods-map-layer></ods-map-layer-group>
    </ods-map>`,
    both,
  );
  await settled(mounted.map);
  return { ...mounted, states: () => mounted.map.layers.map(({ state }) => state).join() };
}

describe('the layer list and captions', () => {
  it('switches a group’s layers together, and is accessible', async () => {
    const { map, states } = await mountGroups();
    await lists(map, '.group', ['Both Together', 'Bubbles']);
    await expectAccessible(map);
    await click(await find(map, '.group', 'Bubbles'));
    await eventually(() => states() === 'drawn,drawn,drawn');
    await click(await find(map, '.group', 'Both'));
    await eventually(() => states() === 'hidden,hidden,drawn');
    expect([colorAt(map, 0, 0), textsOf(map, '.caption')]).to.eql(['none', []]);
  });

  it('shows one group at a time', async () => {
    const { map, states } = await mountGroups('display-control-single-layer="true"');
    await click(await find(map, '.group', 'Bubbles'));
    await eventually(() => states() === 'hidden,hidden,drawn');
  });

  it('pages through the captions of the layers that the zoom shows', async () => {
    const { map } = await mountGroups();
    await find(map, '.caption', 'Areas 1 / 2 3 records');
    await click(await button(map, 'Next caption'));
    await find(map, '.caption', 'Sites 2 / 2 5 records');
    map.view = { zoom: 5, lat: 0, lon: 0 };
    await lists(map, '.caption', ['Areas 3 records']);
  });

  it('lists four categories, then the rest and the source on request', async () => {
    const { map } = await mountLayer('display="categories" color-by-field="name" caption description="About sites"', {
      'sites.csv': `${SITES}\nWell;;;;0;0\n;;;;1;1`,
    });
    await eventually(() =>
      expect(textsOf(map, '.key li')).to.eql(['Mill', 'Weir', 'Barn', 'Loft', '2 more', 'No value']),
    );
    await click(await find(map, '.key button'));
    await find(map, '.key', /Ruin Well No value About sites Source: Sites/);
  });

  it('writes bounds that can be read, be they negative or large', async () => {
    const ranges = `color-numeric-range-min="-10" color-numeric-ranges="{'-1.5':'red','1234567.89':'blue','2000000.5':'gold'}"`;
    const { map } = await mountLayer(`display="choropleth" color-by-field="size" ${ranges} caption`);
    await lists(map, '.key li', ['-10 to -1.5', '-1.5 to 1,234,568', '1,234,568 – 2,000,000.5', 'No value']);
  });
});

describe('records', () => {
  it('pages through every record at a spot, in the stated order, past the first request', async () => {
    const rows = Array.from({ length: 45 }, (_, n) => `Flat ${n};${n};1.5,1.5`);
    const { map } = await mountLayer('tooltip-sort="floor"', {
      'flats.csv': ['name;floor;position', ...rows, 'Next door;1;1.5,1.6'].join('\n'),
    });
    await clickAt(map, 1.5, 1.2, 18);
    await find(map, '.popup', /Flat 44.*1 \/ 45/);
    await click(await button(map, 'Previous record'));
    await find(map, '.popup', /Flat 0 .*45 \/ 45/);
    expect(focused()!.ariaLabel).to.equal('Previous record');
    await expectAccessible(map);
  });

  it('names a field that has no label', async () => {
    const fields = [
      { name: 'floor', type: 'int' },
      { name: 'position', type: 'geo_point_2d' },
    ];
    const { map } = mountMap(
      '<ods-map location="3,0,0"></ods-map>',
      { 'flats.csv': 'floor;position\n7;0.5,0.5' },
      `flats-dataset-schema='${JSON.stringify({ fields })}'`,
    );
    await settled(map);
    await clickAt(map, 0.5, 0.5, 18);
    await lists(map, '.popup :is(dt, dd)', ['floor', '7']);
  });

  it('shows hostile values as text', async () => {
    const attack = '<img src=x onerror=alert(1)>';
    const { map } = await mountLayer(`display="categories" color-by-field="name" caption`, {
      'bad.csv': `name;link;position\n${attack};javascript:alert(1);0.5,0.5`,
    });
    await clickAt(map, 0.5, 0.5, 18);
    await find(map, '.popup', attack);
    expect([textsOf(map, '.key li'), findAll(map, '.popup :is(img, a), .caption img')]).to.eql([[attack], []]);
  });

  it('works from cluster to marker to popup and back, by keyboard', async () => {
    const { map } = await mountLayer('', { 'crowd.csv': crowd(625) });
    (await find(map, '.leaflet-container')).focus();
    await press('Tab');
    while (focused()!.matches('.bubble')) {
      const { zoom } = map.view!;
      await press('Enter');
      await eventually(() => map.view!.zoom === zoom + 2);
      await settled(map);
    }
    const names = findAll(map, '.target').map(({ ariaLabel }) => ariaLabel);
    expect(new Set(names).size).to.equal(names.length);
    const number = Number(focused()!.ariaLabel!.replace('Point ', ''));
    await press('ArrowRight', 'Enter');
    const popup = await find(map, '.popup', `Point ${number + 25}`);
    expect(popup.contains(focused())).to.be.true;
    await settled(map);
    await press('Escape');
    await eventually(() => expect([popup.isConnected, focused()!.ariaLabel]).to.eql([false, `Point ${number + 25}`]));
  });

  it('lists the records in view behind a heatmap', async () => {
    const { map } = await mountLayer('display="heatmap"');
    map.view = { zoom: 5, lat: -10, lon: 0 };
    (await button(map, 'List the records')).focus();
    await press('Enter');
    await lists(map, 'summary', ['Barn', 'Loft']);
    await expectAccessible(map);
    await press('Escape');
    await eventually(() => focused()!.ariaLabel === 'List the records in view');
  });

  it('anchors labels and popups on a right-to-left page, with their text running that way', async () => {
    const { map } = await mountLayer(DOTS, { 'towns.csv': 'name;position\nالدوحة;0.5,10.5' }, 'dir="rtl"');
    const [x, y] = screenPoint(map, 0.5, 10.5);
    await sendMouse({ type: 'move', position: [x, y] });
    const label = await find(map, '.hover > div', 'الدوحة');
    const middleOf = (element: Element) =>
      element.getBoundingClientRect().x + element.getBoundingClientRect().width / 2;
    expect(middleOf(label)).to.be.closeTo(x, 2);
    expect(label.matches(':dir(rtl)')).to.be.true;
    await clickAt(map, 0.5, 10.5);
    const popup = await find(map, '.popup', 'الدوحة');
    await eventually(() => expect(middleOf(popup)).to.be.closeTo(screenPoint(map, 0.5, 10.5)[0], 2));
    expect(popup.matches(':dir(rtl)')).to.be.true;
  });

  it('refines another context on a click, in place of a popup', async () => {
    const fields =
      'refine-on-click-map-field="kind" refine-on-click-areas-context-field="name" refine-on-click-replace-refine="true"';
    const { map, contexts } = await mountLayer(
      `context="sites" ${DOTS} refine-on-click-context="[areas]" ${fields}`,
      both,
    );
    const refines = (values: string[]) =>
      eventually(() => expect(contexts.areas.query.getAll('refine.name')).to.eql(values));
    for (const [lat, lon, values] of [
      [10, 0, ['water']],
      [-10, 0, ['farm']],
    ] as const) {
      await clickAt(map, lat, lon);
      await refines([...values]);
    }
    expect(findAll(map, '.popup')).to.eql([]);
  });

  it('filters by the clicked shape when no field is named, and undoes that on a second click', async () => {
    const { map, contexts } = await mountLayer('context="areas" refine-on-click-context="inside"', {
      'areas.geojson': AREAS,
      'inside.csv': 'lat,lon\n1.5,21.5\n1.5,1.5',
    });
    await clickAt(map, 0, 20);
    await eventually(async () => (await contexts.inside.search()).nhits === 1);
    (await button(map, 'East')).click();
    await eventually(() => contexts.inside.query.filters.length === 0);
  });
});

describe('drawing an area', () => {
  async function take(tool: string) {
    const mounted = await mountLayer(DOTS);
    await click(await button(mounted.map, 'Filter by area'));
    await click(await button(mounted.map, tool));
    await find(mounted.map, '.help');
    await lists(mounted.map, '[aria-label^="Draw a"]', []);
    const keeps = (...names: string[]) =>
      eventually(async () =>
        expect((await mounted.contexts.sites.search()).records.map(({ fields }) => fields.name)).to.have.members(names),
      );
    return { ...mounted, keeps };
  }

  it('filters by a polygon without moving the map, until it is deleted', async () => {
    const { map, keeps } = await take('Draw a polygon');
    for (const [lat, lon] of [
      [20, -25],
      [20, 15],
      [0, 0],
      [5, -25],
      [20, -25],
    ])
      await clickAt(map, lat, lon);
    await keeps('Mill', 'Weir');
    await paints(map, -10, 0, 'none');
    expect([map.view!.zoom, findAll(map, '.area').length]).to.eql([3, 1]);
    await click(await button(map, 'Delete the area'));
    await paints(map, -10, 0, RED);
    await lists(map, '.area', []);
  });

  it('keeps a rectangle square while a corner is dragged', async () => {
    const { map, keeps } = await take('Draw a rectangle');
    await clickAt(map, 15, -5);
    await clickAt(map, 5, 5);
    await keeps('Weir');
    await click(await button(map, 'Edit the area'));
    await button(map, 'Corner 3');
    await sendMouse({ type: 'move', position: screenPoint(map, 5, 5) });
    await sendMouse({ type: 'down' });
    await sendMouse({ type: 'move', position: screenPoint(map, -13, 25) });
    await sendMouse({ type: 'up' });
    await click(await find(map, '.help button', 'Done'));
    await keeps('Weir', 'Barn', 'Loft', 'Ruin');
  });

  it('draws and resizes a circle by keyboard, and Escape gives up an edit', async () => {
    const { map, keeps, contexts } = await take('Draw a circle');
    await press(' ', 'ArrowRight');
    await eventually(() => map.view!.lon > 14);
    await settled(map);
    await press(' ');
    await keeps('Weir', 'Barn', 'Loft');
    const before = contexts.sites.query;
    for (const last of ['Escape', 'Enter']) {
      await click(await button(map, 'Edit the area'));
      (await button(map, 'Edge')).focus();
      await press(...Array(6).fill('ArrowDown'), last);
      expect(contexts.sites.query === before).to.equal(last === 'Escape');
    }
    await keeps('Mill', 'Weir', 'Barn', 'Loft', 'Ruin');
  });

  it('is not offered on a static map, whose popups still open', async () => {
    const { map } = await mountLayer(DOTS, undefined, 'static-map="true" toolbar-fullscreen="false"');
    expect(findAll(map, '.toolbar button').map(({ ariaLabel }) => ariaLabel)).to.eql(['List the records in view']);
    (await find(map, '.leaflet-container')).focus();
    await press('ArrowLeft', '+');
    await clickAt(map, -10, 20);
    await find(map, '.popup', 'Ruin');
    expect(map.view).to.eql({ zoom: 3, lat: 0, lon: 0 });
  });
});

describe('the search box', () => {
  it('goes to a place of the gazetteer', async () => {
    const { map } = await mountGroups();
    await click(await find(map, '[role=combobox]'));
    await sendKeys({ type: 'Doha' });
    await find(map, '[role=option]', 'Doha Qatar');
    await expectAccessible(map);
    await press('Enter');
    await eventually(() => expect([map.view!.lat, map.view!.lon].map(Math.round)).to.eql([25, 52]));
  });

  it('filters every layer by plain words, and follows when that filter is cleared elsewhere', async () => {
    const { map, contexts } = await mountGroups();
    const input = await find<HTMLInputElement>(map, '[role=combobox]');
    await click(input);
    await sendKeys({ type: '"weir (' });
    await click(await find(map, '[role=option]', 'Filter the data'));
    await paints(map, -10, 0, 'none');
    expect([colorAt(map, 10, 0), contexts.areas.query.get('q.mapfilter'), textOf(await find(map, '.notices'))]).to.eql([
      RED,
      'weir',
      '',
    ]);
    for (const context of Object.values(contexts)) context.query = context.query.clearFilters();
    await eventually(() => input.value === '');
  });
});
