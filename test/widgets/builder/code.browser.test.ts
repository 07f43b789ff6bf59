import { expect } from 'chai';
import fc from 'fast-check';
import type { MapDocument } from '../../../src/cartography/document.js';
import { cleanTemplate } from '../../../src/widgets/builder/formats/clean-template.js';
import { layersOf } from '../../../src/widgets/builder/formats/layer-data.js';
import { encodeLink } from '../../../src/widgets/builder/formats/link.js';
import { importMap, readCode } from '../../../src/widgets/builder/formats/read-code.js';
import { writeCode } from '../../../src/widgets/builder/formats/write-code.js';
import { anyMap } from './arbitraries.js';

const codeOf = (map: MapDocument) => writeCode(map, { script: 'https://example.org/w.js', clean: cleanTemplate });
const oneLayer = (settings: object): MapDocument => ({
  version: 1,
  groups: [{ layers: [{ data: { domain: 'a.test', dataset: 'a' }, ...settings }] }],
});

describe('widget code', () => {
  it('loses nothing of any map', () => {
    const roundTrip = (map: MapDocument) =>
      void expect(readCode(codeOf(map))).to.eql({ map, leftOut: [], problems: [] });
    fc.assert(fc.property(anyMap, roundTrip), { seed: 7, numRuns: 50 });
  });

  it('holds nothing that a page would run, from a title or from a popup', () => {
    const template = '</ods-map-layer><img src="a.png" onerror="alert(1)"><script>alert(2)</script><b>Kept</b>';
    const code = codeOf(oneLayer({ title: '"><script>{{ 1 + 1 }}', template }));
    expect(code).not.to.match(/alert|\{\{/);
    expect(code.match(/<script/g)).to.have.length(1);
    expect(code).to.include('<b>Kept</b>');
  });

  it('is read as a portal writes it, with notes on what cannot come along', () => {
    const { map, leftOut } = readCode(`<script src="w.js" data-domain="city"></script>
      <ods-dataset-context context="a,a0" a-dataset="trees" a-apikey="secret" a0-domain="other" a0-dataset="roads"
          a-parameters="{'refine.kind':['oak','ash'],'apikey':'secret'}">
        <ods-map context="a0" no-refit="true">
          <ods-map-layer context="a" display="clustersforced" color="{{ tint }}" refine-on-click-context="a0"></ods-map-layer>
        </ods-map>
      </ods-dataset-context>`);
    expect(layersOf(map)).to.eql([
      { data: { domain: 'other', dataset: 'roads' } },
      {
        data: { domain: 'city', dataset: 'trees', parameters: { 'refine.kind': ['oak', 'ash'] } },
        display: 'clusters',
      },
    ]);
    expect(leftOut).to.eql(['refineOnClick', 'variables']);
  });

  it('is refused without a map, or without its context', () => {
    expect(() => readCode('<p>Hello</p>')).to.throw(/not a map/);
    expect(() => readCode('<ods-map context="gone"></ods-map>')).to.throw(/declares “gone”/);
  });

  it('is one of the forms that import takes, with JSON, a link and an iframe', async () => {
    const map = oneLayer({ title: 'See #map=1' });
    const link = `https://a.test/map/#map=${await encodeLink(map)}`;
    for (const pasted of [codeOf(map), JSON.stringify(map), link, `<iframe src="${link}&amp;embed"></iframe>`]) {
      expect((await importMap(pasted)).map).to.eql(map);
    }
  });
});
