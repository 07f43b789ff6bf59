import { expect } from 'chai';
import type { MapDocument } from '../../../src/entries/map.js';
import stored from '../../fixtures/formats/map-1.json';
import { click, eventually, find, findAll, mount, textOf } from '../../support/elements.js';
import { testPortal } from '../../support/test-portal.js';
import { AREAS, colorAt, lists, mountLayer, mountMap, paints, screenPoint, settled, SITES } from './support.js';

const DOTS = 'display="raw" picto="dot" show-marker="false"';
const RED = '#c32d1cff';
/** The zoom at which the sites fill the map. */
const FIT = 4.5;

function shows(map: HTMLElementTagNameMap['ods-map'], lat: number, lon: number): boolean {
  const [[x, y], box] = [screenPoint(map, lat, lon), map.getBoundingClientRect()];
  return x > box.left && x < box.right && y > box.top && y < box.bottom;
}

describe('framing', () => {
  it('frames the nearest context, and follows its filters', async () => {
    const { map, contexts } = mountMap('<ods-map></ods-map>');
    await settled(map);
    expect([map.view!.zoom, shows(map, 10, -20), shows(map, -10, 20)]).to.eql([FIT, true, true]);
    contexts.sites.toggleRefine('kind', 'farm');
    await eventually(() => expect([map.view!.zoom, Math.round(map.view!.lat)]).to.eql([15, -10]));
    contexts.sites.parameters = { q: 'atlantis' };
    await find(map, '[role=status]', 'No record with a place matches');
  });

  it('fills a small map with the world, and cannot be moved off it', async () => {
    const { map } = mountMap('<ods-map></ods-map>', {
      'far.csv': 'lat,lon\n78.5,15.5\n-77.5,166.5\n0.5,-170.5\n0.5,-90.5\n0.5,-30.5\n0.5,60.5\n0.5,110.5',
    });
    map.style.width = '480px';
    await settled(map);
    expect(256 * 2 ** map.view!.zoom).to.be.within(340, 480);
    map.view = { zoom: 3, lat: 89, lon: 0 };
    expect(map.view.lat).to.be.closeTo(80.9, 0.1);
  });

  it('stays put with no-refit', async () => {
    const { map, contexts } = await mountLayer(DOTS, undefined, 'no-refit');
    contexts.sites.toggleRefine('kind', 'farm');
    await paints(map, 10, 0, 'none');
    expect([map.view, colorAt(map, -10, 0)]).to.eql([{ zoom: 3, lat: 0, lon: 0 }, RED]);
  });

  it('keeps a stated location when a layer arrives late', async () => {
    const { map } = await mountLayer(DOTS, { 'sites.csv': SITES, 'areas.geojson': AREAS });
    map.insertAdjacentHTML('beforeend', '<ods-map-layer context="areas" opacity="1"></ods-map-layer>');
    await paints(map, 0, 0, RED);
    expect(map.view).to.eql({ zoom: 3, lat: 0, lon: 0 });
  });

  it('keeps to a box that the context states', async () => {
    const { map, contexts } = await mountLayer(DOTS, undefined, 'no-refit');
    contexts.sites.parameters['geofilter.bbox'] = '0,-30,20,30';
    await paints(map, -10, 0, 'none');
    expect(colorAt(map, 10, 0)).to.equal(RED);
  });

  it('leaves out a layer that is excluded from it', async () => {
    const layers =
      '<ods-map-layer context="sites"></ods-map-layer><ods-map-layer context="far" exclude-from-refit="true"></ods-map-layer>';
    const { map } = mountMap(`<ods-map>${layers}</ods-map>`, { 'sites.csv': SITES, 'far.csv': 'lat,lon\n60.5,150.5' });
    await settled(map);
    expect(map.view!.zoom).to.equal(FIT);
  });

  for (const isPortal of [false, true]) {
    it(`frames neighbours across the 180th meridian together${isPortal ? ', when a portal boxes them the long way' : ''}`, async () => {
      const { map, portal } = mountMap(`<ods-map><ods-map-layer ${DOTS}></ods-map-layer></ods-map>`, {
        'fiji.csv': 'lat,lon\n-17,179.6\n-17,-179.7',
      });
      portal.intercept = (request, answer) =>
        isPortal && request.url.includes('wrap_longitude')
          ? Response.json({ count: 2, bbox: [-179.7, -17, 179.6, -17], geometries: { Point: 2 } })
          : answer();
      await settled(map);
      expect(map.view!.zoom).to.be.above(8);
      expect([
        colorAt(map, -17, 179.6),
        colorAt(map, -17, -179.7),
        shows(map, -17, 179.6),
        shows(map, -17, -179.7),
      ]).to.eql([RED, RED, true, true]);
    });
  }

  it('waits while hidden, then fills its box and frames its data, heatmap included', async () => {
    const { map, box, portal } = mountMap(
      '<details><ods-map><ods-map-layer display="heatmap"></ods-map-layer></ods-map></details>',
    );
    await map.updateComplete;
    expect(portal.calls).to.eql([]);
    box.querySelector('details')!.open = true;
    await settled(map);
    expect([map.view!.zoom, colorAt(map, 10, 0)]).to.satisfy(
      ([zoom, color]: [number, string]) => zoom === FIT && color !== 'none',
    );
    map.style.width = '300px';
    await eventually(() => findAll<HTMLCanvasElement>(map, '.leaflet-heatmap-layer')[0].width === 298);
  });
});

describe('markup that changes', () => {
  it('takes layers, attributes and a view that arrive late', async () => {
    const { map } = mountMap('<ods-map><ods-map-layer-group></ods-map-layer-group></ods-map>');
    await settled(map);
    map.firstElementChild!.innerHTML = `<div><ods-map-layer ${DOTS}></ods-map-layer></div>`;
    await eventually(() => map.view!.zoom === FIT);
    await paints(map, 10, 0, RED);
    map.querySelector('ods-map-layer')!.setAttribute('data-color', 'blue');
    await paints(map, 10, 0, '#0000ffff');
    map.setAttribute('location', '6,10,-20');
    await eventually(() => expect(map.view).to.eql({ zoom: 6, lat: 10, lon: -20 }));
    map.querySelector('ods-map-layer')!.remove();
    await lists(map, '.leaflet-pane > canvas', []);
  });

  it('switches a whole group by show-if', async () => {
    const layers = `<ods-map-layer ${DOTS} show-if="!sites.parameters.hide"></ods-map-layer><ods-map-layer display="heatmap"></ods-map-layer>`;
    const { map, contexts } = mountMap(`<ods-map><ods-map-layer-group>${layers}</ods-map-layer-group></ods-map>`);
    await eventually(() => expect(map.layers.map(({ state }) => state)).to.eql(['drawn', 'drawn']));
    contexts.sites.parameters.hide = 'yes';
    await eventually(() => expect(map.layers.map(({ state }) => state)).to.eql(['hidden', 'hidden']));
  });

  it('keeps a layer’s body unevaluated and unseen, and a blank one is none', async () => {
    const { map } = mountMap(
      '<ods-map><ods-map-layer><b>{{ record.fields.name }}</b></ods-map-layer><ods-map-layer> <br> </ods-map-layer></ods-map>',
    );
    await settled(map);
    expect(map.layers.map(({ layer }) => layer.template)).to.eql(['<b>{{ record.fields.name }}</b>', undefined]);
    expect(textOf(map)).not.to.include('{{');
  });

  it('names an attribute that it cannot read, and draws without it', async () => {
    const { map } = await mountLayer(`${DOTS} size="huge"`);
    await find(map, '[role=alert]', '<ods-map-layer> size: “huge” is not a number.');
    expect(colorAt(map, 10, 0)).to.equal(RED);
  });

  it('takes a colour from a custom property, and names a text that is no colour', async () => {
    const dots = 'display="raw" picto="dot" show-marker="false" color="var(--none, var(--brand))" border-color="bleu"';
    const { map } = await mountLayer(dots, undefined, 'style="--brand: #008080"');
    await find(map, '[role=alert]', '<ods-map-layer> border-color: “bleu” is not a colour.');
    expect(colorAt(map, 10, 0)).to.equal('#008080ff');
  });
});

describe('a map document', () => {
  function mountDocument() {
    const portal = testPortal({ 'sites.csv': SITES, 'areas.geojson': AREAS });
    const map = mount('<ods-map></ods-map>').querySelector('ods-map')!;
    const dots = {
      data: { domain: portal.domain, dataset: 'sites' },
      display: 'raw',
      showMarker: false,
      color: 'red',
    } as const;
    const shapes = { data: { domain: portal.domain, dataset: 'areas' }, color: 'blue', opacity: 1 };
    const show = (...layers: object[]) =>
      (map.mapDocument = { version: 1, location: '3,0,0', noRefit: true, groups: [{ layers }] } as MapDocument);
    return { portal, map, dots, shapes, show };
  }

  it('is drawn without a context, and restyled or reordered without a request', async () => {
    const { portal, map, dots, shapes, show } = mountDocument();
    show(dots, shapes);
    await paints(map, 0, 20, '#0000ffff');
    await settled(map);
    const [calls, untouched] = [portal.calls.length, findAll(map, '.leaflet-pane > canvas')[1]];
    show(shapes, { ...dots, color: 'lime', size: 9 });
    await paints(map, 10, 0, '#00ff00ff');
    expect([portal.calls.length, untouched.isConnected]).to.eql([calls, true]);

    show(shapes, { ...dots, data: { ...dots.data, parameters: { 'refine.kind': 'farm' } } });
    await paints(map, 10, 0, 'none');
    expect(portal.calls.slice(calls).every(({ url }) => !url.href.includes('areas'))).to.be.true;
  });

  it('says what is wrong with one that is damaged', async () => {
    const { map, dots, show } = mountDocument();
    show({ ...dots, size: 'big' });
    await find(map, '[role=alert]', 'groups.0.layers.0.size');
  });

  it('opens a map of format 1, and flags the layer whose context has gone', async () => {
    const map = mount('<ods-map></ods-map>').querySelector('ods-map')!;
    const drawn = new Promise<CustomEvent>((resolve) => map.addEventListener('ods-map-draw', resolve));
    map.mapDocument = stored as MapDocument;
    expect((await drawn).detail.layers.map(({ state }: { state: string }) => state)).to.eql([
      'hidden',
      'drawn',
      'failed',
    ]);
    await lists(map, '.key li', ['ak', 'ci']);
  });

  it('is drawn on a canvas with its title above and its caption below', async () => {
    const { map, shapes, show } = mountDocument();
    map.mapDocument = { ...show({ ...shapes, caption: true }), title: 'Areas' };
    await paints(map, 0, 0, '#0000ffff');
    const canvas = await map.toCanvas(1);
    const pixel = (x: number, y: number) => [...canvas.getContext('2d')!.getImageData(x, y, 1, 1).data];
    expect([pixel(canvas.width / 2, 44 + 199), pixel(18, 44 + 398 + 12 + 30)]).to.eql(Array(2).fill([0, 0, 255, 255]));
  });
});

describe('faults and removal', () => {
  it('says which layer failed, draws the others, and recovers', async () => {
    const layers = `<ods-map-layer context="areas" title="Areas" opacity="1"></ods-map-layer><ods-map-layer context="sites" ${DOTS}></ods-map-layer>`;
    const { map, portal } = mountMap(`<ods-map>${layers}</ods-map>`, { 'sites.csv': SITES, 'areas.geojson': AREAS });
    portal.intercept = (request, answer) =>
      /download.*areas/.test(request.url) ? new Response('<html>Sign in</html>') : answer();
    const retry = await find(await find(map, '[role=alert]', 'Areas'), 'button');
    await paints(map, 10, 0, RED);
    portal.intercept = undefined;
    await click(retry);
    await paints(map, 0, 0, RED);
    await lists(map, '[role=alert]', []);
  });

  it('names a missing field, and a dataset without places', async () => {
    const layers =
      '<ods-map-layer context="sites" display="categories" color-by-field="gone"></ods-map-layer><ods-map-layer context="plain"></ods-map-layer>';
    const { map } = mountMap(`<ods-map>${layers}</ods-map>`, { 'sites.csv': SITES, 'plain.csv': 'a,b\n1,2' });
    await find(map, '[role=alert]', 'has no field “gone”');
    await find(map, '[role=alert]', 'has no coordinates');
  });

  it('never shows an answer that a newer one has overtaken', async () => {
    const { map, portal, contexts } = await mountLayer(DOTS, undefined, 'no-refit');
    let release = () => {};
    const held = new Promise<void>((resolve) => (release = resolve));
    portal.intercept = async (request, answer) => (/download.*farm/.test(request.url) && (await held), answer());
    contexts.sites.parameters = { 'refine.kind': 'farm' };
    const slow = await eventually(() => portal.calls.find(({ url }) => /download.*farm/.test(url.href)) ?? null);
    contexts.sites.parameters = { 'refine.kind': 'water' };
    await paints(map, -10, 0, 'none');
    release();
    expect([slow.signal.aborted, colorAt(map, 10, 0)]).to.eql([true, RED]);
  });

  it('frees its requests and listeners when removed, and carries on when put back', async () => {
    const held = new Set<unknown>();
    const { addEventListener: add, removeEventListener: remove } = window;
    window.addEventListener = (...args: Parameters<typeof add>) => (held.add(args[1]), add(...args));
    window.removeEventListener = (...args: Parameters<typeof remove>) => (held.delete(args[1]), remove(...args));
    try {
      const { map, portal, contexts, box } = await mountLayer(DOTS, undefined, 'no-refit');
      map.view = { zoom: 4, lat: 1, lon: 2 };
      portal.intercept = () => new Promise(() => {});
      contexts.sites.toggleRefine('kind', 'farm');
      const waiting = await eventually(() => portal.calls.find(({ url }) => url.href.includes('farm')) ?? null);
      map.remove();
      await eventually(() => waiting.signal.aborted);
      expect([held.size, findAll(map, 'canvas').length]).to.eql([0, 0]);

      portal.intercept = undefined;
      box.firstElementChild!.append(map);
      await paints(map, -10, 0, RED);
      expect([map.view!.zoom, colorAt(map, 10, 0)]).to.eql([4, 'none']);
    } finally {
      Object.assign(window, { addEventListener: add, removeEventListener: remove });
    }
  });
});
