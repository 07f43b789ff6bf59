import { expect } from 'chai';
import { click, eventually, find, findAll, textOf } from '../../support/elements.js';
import {
  AREAS,
  button,
  clickAt,
  colorAt,
  crowd,
  geoJson,
  lists,
  mountLayer,
  paints,
  settled,
  SITES,
  textsOf,
} from './support.js';

const DOTS = 'picto="dot" show-marker="false"';
const MISSING = '#a9afb7ff';
const areas = { 'areas.geojson': AREAS };
const total = (texts: string[]) => texts.reduce((sum, text) => sum + Number(text.replace(',', '')), 0);

describe('dots and shapes', () => {
  it('paints dots in their colour, opacity and border, and nothing between them', async () => {
    const { map } = await mountLayer(
      `display="raw" ${DOTS} color="blue" size="10" point-opacity="0.6" border-size="6" border-color="lime"`,
    );
    expect([colorAt(map, 10, -20), colorAt(map, 10, -20, 8), colorAt(map, 0, 0)]).to.eql([
      '#0000ff99',
      '#00ff0099',
      'none',
    ]);
    // Two dots on one place show through each other.
    expect(colorAt(map, -10, 0)).to.equal('#0000ffd6');
  });

  it('stands a pin with a white picto on its point, and centres a bare icon on it', async () => {
    const { map } = await mountLayer('color="#008000" size="10"');
    expect([colorAt(map, 10, 0, 8), colorAt(map, 10, 0, 31), colorAt(map, 10, 0, -6)]).to.eql([
      '#008000ff',
      '#ffffffff',
      'none',
    ]);
    Object.entries({ picto: 'square', 'show-marker': 'false' }).forEach(([name, value]) =>
      map.firstElementChild!.setAttribute(name, value),
    );
    await eventually(() => expect(colorAt(map, 10, 1.4, -8)).to.equal('#008000ff'));
  });

  it('draws lines, polygons with holes and multiple points of one dataset', async () => {
    const ring = (r: number) => [
      [-r, -r],
      [r, -r],
      [r, r],
      [-r, r],
      [-r, -r],
    ];
    const mixed = geoJson([
      [{ name: 'Moat' }, 'Polygon', [ring(8), ring(3)]],
      [
        { name: 'Road' },
        'MultiLineString',
        [
          [
            [-30, 15],
            [30, 15],
          ],
        ],
      ],
      [
        { name: 'Wells' },
        'MultiPoint',
        [
          [-20, -15],
          [20, -15],
        ],
      ],
    ]);
    const { map } = await mountLayer(`${DOTS} color="red" shape-opacity="0.4" line-width="8"`, {
      'mixed.geojson': mixed,
    });
    const places = [
      [5, 0],
      [0, 0],
      [15, 10],
      [-15, -20],
      [-15, 20],
    ];
    expect(places.map(([lat, lon]) => colorAt(map, lat, lon))).to.eql([
      '#ff000066',
      'none',
      '#ff000066',
      '#ff0000ff',
      '#ff0000ff',
    ]);
    await clickAt(map, 15, 25, 3);
    await find(map, '.popup', 'Road');
    await clickAt(map, -15, -20);
    await find(map, '.popup', 'Wells');
  });

  it('dashes a border', async () => {
    const { map } = await mountLayer(
      'shape-opacity="0" border-color="black" border-size="4" border-pattern="medium-dashes"',
      areas,
    );
    const along = Array.from({ length: 16 }, (_, step) => colorAt(map, 5, -4 + step / 2));
    expect(along).to.include.members(['#000000ff', 'none']);
  });

  it('gives way to bubbles from 200 points in view, and comes back when zoomed in', async () => {
    const { map } = await mountLayer('caption', { 'crowd.csv': crowd(200) });
    expect(total(textsOf(map, '.bubble'))).to.be.within(195, 200);
    await find(map, '.caption', 'Number of records');
    map.view = { zoom: 8, lat: -5, lon: -5 };
    await lists(map, '.bubble', []);
    await button(map, 'Point 78');
  });

  it('says how many of how many it shows past its limit, and not once they fit', async () => {
    const { map } = await mountLayer(`display="raw" ${DOTS} max-features="100" title="Grid"`, {
      'crowd.csv': crowd(625),
    });
    await find(map, '[role=status]', 'Grid: 100 of 625 shown');
    map.view = { zoom: 8, lat: 7.3, lon: 7.3 };
    await paints(map, 7.3, 7.3, '#c32d1cff');
    await lists(map, '.notice', []);
  });
});

describe('colour by category', () => {
  it('paints listed values, others and blanks, and explains each', async () => {
    const { map } = await mountLayer(
      `display="categories" ${DOTS} caption color-by-field="kind" color-categories="{'water':'#0000ff'}" color-categories-other="#ff00ff"`,
    );
    expect([colorAt(map, 10, 0), colorAt(map, -10, 0), colorAt(map, -10, 20)]).to.eql([
      '#0000ffff',
      '#ff00ffff',
      MISSING,
    ]);
    expect(textsOf(map, '.key li')).to.eql(['water', 'Others', 'No value']);
    expect(findAll(map, '.swatch').map(({ style }) => style.color)).to.eql([
      'rgb(0, 0, 255)',
      'rgb(255, 0, 255)',
      'rgb(169, 175, 183)',
    ]);
  });

  it('names a misspelt colour, and still draws the others', async () => {
    const { map } = await mountLayer(
      `display="categories" ${DOTS} color-by-field="kind" color-categories="{'water':'bleu'}" color-categories-other="lime"`,
    );
    await find(map, '[role=alert]', '<ods-map-layer> color-categories: “bleu” is not a colour.');
    expect([colorAt(map, 10, 0), colorAt(map, -10, 0)]).to.eql(['#000000ff', '#00ff00ff']);
  });

  it('takes colours from a field', async () => {
    const { map } = await mountLayer(`display="categories" ${DOTS} color-by-field="colour"`);
    expect([colorAt(map, 10, -20), colorAt(map, 10, 0)]).to.eql(['#ff0000ff', '#00ff00ff']);
  });
});

describe('choropleth', () => {
  it('gives a blank its own colour and entry, and leaves it out of the classes', async () => {
    const { map } = await mountLayer(
      'display="choropleth" caption color-by-field="rate" color-scale="red;blue" color-tiers="2" opacity="1"',
      areas,
    );
    expect([-20, 0, 20].map((lon) => colorAt(map, 0, lon))).to.eql(['#ff0000ff', MISSING, '#0000ffff']);
    expect(textsOf(map, '.key li')).to.eql(['0 – 20', '20 – 40', 'No value']);
  });

  it('colours by an aggregate of the records that share a geometry, and opens them all', async () => {
    const ranges = `color-numeric-ranges="{'20':'#00ff00','11':'#ff0000'}" color-out-of-bounds="#000080"`;
    const { map } = await mountLayer(`display="choropleth" ${DOTS} function="SUM" expression="size" ${ranges} caption`);
    expect([colorAt(map, 10, -20), colorAt(map, -10, 0), colorAt(map, 10, 0)]).to.eql([
      '#ff0000ff',
      '#00ff00ff',
      '#000080ff',
    ]);
    expect(textOf(await find(map, '.key'))).to.equal('size, total Up to 11 11 – 20 Out of range No value');
    await clickAt(map, -10, 0);
    await find(map, '.popup', /Barn.*1 \/ 2/);
  });

  it('joins a table to boundaries, and reports what found no match', async () => {
    const files = { 'rates.csv': 'area,share,party\n1,5,Red\n3,50,Blue\n77,9,Red', ...areas };
    const join = 'context="rates" join-context="areas" local-key="area" remote-key="code" opacity="1" title="Rates"';
    const { map } = await mountLayer(
      `${join} display="choropleth" color-by-field="share" color-ranges="red;10;blue"`,
      files,
    );
    expect([-20, 0, 20].map((lon) => colorAt(map, 0, lon))).to.eql(['#ff0000ff', MISSING, '#0000ffff']);
    expect(map.layers[0].join).to.eql({ matched: 2, keysWithoutShape: ['77'], shapesWithoutRow: ['02'] });
    await find(map, '.notice', 'Rates: 1 key matches no shape (77).');
    await clickAt(map, 0, 20);
    await find(map, '.popup', /East.*share 50 party Blue/);

    map.innerHTML = `<ods-map-layer ${join} display="categories" color-by-field="party" color-categories="{Red:'#800000',Blue:'#000080'}"></ods-map-layer>`;
    await paints(map, 0, 20, '#000080ff');
  });
});

describe('clusters', () => {
  const expected = {
    COUNT: ['1', '1', '2', '1'],
    AVG: ['10', '30', '6', '–'],
    SUM: ['10', '30', '12', '–'],
    MIN: ['10', '30', '5', '–'],
    MAX: ['10', '30', '7', '–'],
    STDDEV: ['0', '0', '1', '–'],
  };
  const looks = (map: Element) =>
    findAll(map, '.bubble > span').map((disc) => `${disc.textContent} ${disc.style.cssText}`);

  for (const [func, texts] of Object.entries(expected)) {
    it(`shows the same ${func} in the same bubbles, whether the browser or the API groups the records`, async () => {
      const attributes = `display="clusters" function="${func}" expression="size" color="navy" size-function="log"`;
      const { map, portal, box } = await mountLayer(attributes);
      expect(textsOf(map, '.bubble')).to.have.members(texts);
      expect(portal.calls.some(({ url }) => url.pathname.includes('geocluster'))).to.be.false;
      const inBrowser = looks(map);
      box.remove();

      // A shape far out of view leaves the grouping to the API.
      const rows = SITES.split('\n')
        .slice(1)
        .map((row) => row.split(';'));
      const points = rows.map(
        ([, , size, , lat, lon]) =>
          [size ? { size: Number(size) } : {}, 'Point', [Number(lon), Number(lat)]] as [object, string, unknown],
      );
      const other = await mountLayer(attributes, {
        'sites.geojson': geoJson([
          ...points,
          [
            {},
            'LineString',
            [
              [150, 60],
              [151, 60],
            ],
          ],
        ]),
      });
      expect(other.portal.calls.some(({ url }) => url.pathname.includes('geocluster'))).to.be.true;
      expect(looks(other.map)).to.have.members(inBrowser);
    });
  }

  it('sizes bubbles between the extremes, and zooms in two levels on a click', async () => {
    const { map } = await mountLayer('display="clusters" size-min="2" size-max="6"', { 'crowd.csv': crowd(625) });
    expect(total(textsOf(map, '.bubble'))).to.equal(625);
    const widths = findAll(map, '.bubble').map(({ offsetWidth }) => offsetWidth);
    expect([Math.min(...widths), Math.max(...widths)]).to.eql([30, 90]);
    await click(findAll(map, '.bubble')[widths.indexOf(90)]);
    await eventually(() => map.view!.zoom === 5);
  });

  it('fans out records that share a place, each opening its own', async () => {
    const { map } = await mountLayer('display="clusters"');
    await click(await button(map, '2 records'));
    await click(await button(map, 'Loft'));
    await find(map, '.popup', /Loft.*2 \/ 2/);
    await settled(map);
    await button(map, 'Barn');
  });
});

describe('heatmap', () => {
  it('shows weights at every zoom, in the colours of its caption', async () => {
    const gradient = `color-gradient="{'0.6':'#ff0000','0.4':'#0000ff'}"`;
    const { map } = await mountLayer(`display="heatmap" function="SUM" expression="size" ${gradient} caption`, {
      'heat.csv': 'size;position\n1;0.0,-20.0\n90;0.0,20.0\n;10.0,0.0',
    });
    expect(colorAt(map, 10, 0)).to.equal('none');
    expect((await find(map, '.ramp')).style.backgroundImage).to.include('rgb(0, 0, 255) 40%, rgb(255, 0, 0) 60%');
    for (const zoom of [3, 1, 4]) {
      map.view = { zoom, lat: 0, lon: 0 };
      await settled(map);
      expect([colorAt(map, 0, -20).slice(0, 7), colorAt(map, 0, 20).slice(0, 7)]).to.eql(['#0000ff', '#ff0000']);
    }
  });
});
