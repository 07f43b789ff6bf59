import { describe, expect, test } from 'vitest';
import { datasetOf } from '../../harness.js';
import { BASE, parks, portalApi, xmlOf } from '../support.js';

const points = datasetOf('1 spot', { '2nd name': 'text', at: 'geo_point_2d' }, [
  { '2nd name': 'a\u0001', at: [10, 20] },
]);
const api = portalApi(parks, points, datasetOf('plain', { n: 'int' }, []));
const wfs = (parameters: object, status = 200) =>
  api.xml('wfs', { service: 'WFS', version: '2.0.0', ...parameters }, status);
const features = (parameters: object, status = 200) =>
  wfs({ request: 'GetFeature', typeNames: 'ods:parks', ...parameters }, status);
const numbers = async (parameters: object) => (await features(parameters)).texts('ods:n').map(Number);
const post = (body: string, status = 200) => api.xml('wfs', {}, status, { method: 'POST', body });
const compare = (operator: string, name: string, value: string, attributes = '') =>
  `<PropertyIs${operator} ${attributes}><ValueReference>${name}</ValueReference><Literal>${value}</Literal></PropertyIs${operator}>`;

describe('descriptions', () => {
  test('list the datasets that have places', async () => {
    const capabilities = await wfs({ REQUEST: 'getcapabilities', apikey: 'k' });
    expect(capabilities.texts('wfs:Name')).toEqual(['ods:parks', 'ods:_1_spot']);
    expect(capabilities.texts('wfs:Title')[0]).toBe('Parks <&>');
    expect(capabilities.texts('ows:LowerCorner')).toEqual(['2 10', '20 10']);
    expect(capabilities.attributes('ows:Get', 'xlink:href')[0]).toBe(`${BASE}api/wfs?apikey=k&`);
  });

  test('negotiate the version, and keep to the sections asked for', async () => {
    const { root } = await wfs({
      request: 'GetCapabilities',
      AcceptVersions: '3.0.0,1.1.0',
      Sections: 'FeatureTypeList',
    });
    expect([root.getAttribute('version'), root.namespaceURI]).toEqual(['1.1.0', 'http://www.opengis.net/wfs']);
    expect([...root.childNodes].map(({ nodeName }) => nodeName)).toEqual(['wfs:FeatureTypeList']);
  });

  test('give each type a schema with one geometry', async () => {
    const schema = await wfs({ request: 'DescribeFeatureType', typeName: 'parks' });
    expect(schema.attributes('xsd:element', 'type').join(' ')).toBe(
      'xsd:long xsd:string xsd:string xsd:string xsd:double xsd:boolean xsd:date xsd:dateTime xsd:string gml:GeometryPropertyType ods:parksType',
    );
    expect((await wfs({ request: 'DescribeFeatureType' })).attributes('xsd:element', 'name')).toContain('_2nd_name');
  });
});

describe('features', () => {
  test('keep text as text, and leave out what is missing', async () => {
    const found = await features({ typeNames: 'parks,_1_spot' });
    expect(found.texts('ods:name')[1]).toBe("L'Île <b>&");
    expect(found.texts('ods:_2nd_name')).toEqual(['a\ufffd']);
    expect(found.all('ods:parks').map(({ childNodes }) => childNodes.length)).toEqual([10, 10, 9, 2]);
    expect(found.all('gml:interior')).toHaveLength(1);
  });

  test.each([
    [undefined, '10 20', '9,19,11,21'],
    ['http://www.opengis.net/def/crs/EPSG/0/4326', '10 20', '9,19,11,21'],
    ['urn:x-ogc:def:crs:EPSG:4326', '10 20', '9,19,11,21'],
    ['EPSG:4326', '20 10', '19,9,21,11'],
    ['urn:ogc:def:crs:OGC:1.3:CRS84', '20 10', '19,9,21,11'],
  ])('order their axes as %s does', async (crs, position, box) => {
    const found = await features({ typeNames: '_1_spot', srsName: crs ?? '', bbox: crs ? `${box},${crs}` : box });
    expect(found.texts('gml:pos')).toEqual([position]);
  });

  test('are counted, sorted and paged', async () => {
    const hits = await features({ resultType: 'hits' });
    expect([hits.root.getAttribute('numberMatched'), hits.all('wfs:member').length]).toEqual(['4', 0]);
    const legacy = await features({ version: '1.1.0', maxFeatures: 3 });
    expect([legacy.root.getAttribute('numberOfFeatures'), legacy.all('gml:featureMember').length]).toEqual(['3', 3]);

    const first = await features({ count: 3, sortBy: 'area DESC', propertyName: 'n' });
    const second = xmlOf(await (await api.follow(first.root.getAttribute('next')!)).text());
    expect([first.texts('ods:parks'), second.texts('ods:parks')]).toEqual([['2', '0', '1'], ['3']]);
    expect([second.root.hasAttribute('next'), second.root.hasAttribute('previous')]).toEqual([false, true]);
  });

  test('are found by their ids, and by the stored query', async () => {
    const ids = (await api.recordIds()).map((id) => `parks.${id}`);
    expect(await numbers({ typeNames: '', featureId: `${ids[2]},${ids[0]},parks.nothing` })).toEqual([0, 2]);
    const [STOREDQUERY_ID] = (await wfs({ request: 'ListStoredQueries' })).attributes('wfs:StoredQuery', 'id');
    expect(
      (await wfs({ request: 'DescribeStoredQueries', STOREDQUERY_ID })).attributes('wfs:Parameter', 'name'),
    ).toEqual(['ID']);
    const { root } = await wfs({ request: 'GetFeature', STOREDQUERY_ID, ID: ids[1] });
    expect([root.tagName, root.getAttribute('gml:id')]).toEqual(['ods:parks', ids[1]]);
    expect((await wfs({ request: 'GetFeature', STOREDQUERY_ID, ID: 'parks.a' }, 404)).exception()).toEqual([
      'NotFound',
      'id',
    ]);
  });

  test.each([
    [compare('EqualTo', 'ods:city', 'Paris'), [0, 1]],
    [compare('EqualTo', 'city', 'DOHA', 'matchCase="false"'), [2]],
    [compare('EqualTo', 'name', "L'Île &lt;b><![CDATA[&]]>"), [1]],
    [compare('Like', 'name', '%arde_%', 'wildCard="%" singleChar="_" escapeChar="!"'), [0, 3]],
    [compare('Like', 'name', '!%arden%', 'wildCard="%" singleChar="_" escapeChar="!"'), []],
    [`<Or>${compare('LessThan', 'day', '2024-01-01')}<Not>${compare('GreaterThan', 'area', '0')}</Not></Or>`, [1, 3]],
    ['<PropertyIsNull><PropertyName>shape</PropertyName></PropertyIsNull>', [3]],
    [
      '<PropertyIsBetween><PropertyName>n</PropertyName><LowerBoundary><Literal>1</Literal></LowerBoundary><UpperBoundary><Literal>2</Literal></UpperBoundary></PropertyIsBetween>',
      [1, 2],
    ],
    [
      '<BBOX><gml:Envelope><gml:lowerCorner>25 51</gml:lowerCorner><gml:upperCorner>26 52</gml:upperCorner></gml:Envelope></BBOX>',
      [2],
    ],
  ])('are filtered, by GET and by POST: %s', async (condition, expected) => {
    const filter = `<Filter>${condition}</Filter>`;
    expect(await numbers({ filter })).toEqual(expected);
    const posted = await post(`<GetFeature version="1.1.0"><Query typeName="ods:parks">${filter}</Query></GetFeature>`);
    expect(posted.texts('ods:n').map(Number)).toEqual(expected);
  });
});

describe('refusals', () => {
  test.each([
    [{ service: '' }, 'MissingParameterValue', 'service'],
    [{ request: 'Transaction' }, 'OperationNotSupported', 'Transaction'],
    [{ request: 'GetCapabilities', acceptVersions: '1.0.0' }, 'VersionNegotiationFailed', 'AcceptVersions'],
    [{ version: '1.0.0' }, 'InvalidParameterValue', 'version'],
    [{ typeNames: '' }, 'MissingParameterValue', 'typeNames'],
    [{ typeNames: 'plain' }, 'InvalidParameterValue', 'typeNames'],
    [{ typeNames: '</a>&' }, 'InvalidParameterValue', 'typeNames'],
    [{ count: -1 }, 'InvalidParameterValue', 'count'],
    [{ bbox: '1,2,3' }, 'InvalidParameterValue', 'bbox'],
    [{ bbox: '1,2,3,4,5,6' }, 'InvalidParameterValue', 'bbox'],
    [{ srsName: 'EPSG:3857' }, 'InvalidParameterValue', 'srsName'],
    [{ outputFormat: 'csv' }, 'InvalidParameterValue', 'outputFormat'],
    [{ propertyName: 'nothing' }, 'InvalidParameterValue', 'propertyName'],
    [{ cql_filter: 'n=1' }, 'OptionNotSupported', 'cql_filter'],
    [{ filter: '<Filter><Touches/></Filter>' }, 'OptionNotSupported', 'filter'],
    [{ filter: '<Filter><And/></Filter>' }, 'InvalidParameterValue', 'filter'],
    [{ filter: `<Filter>${compare('EqualTo', 'n', 'one')}</Filter>` }, 'InvalidParameterValue', 'filter'],
    [{ filter: '<Filter>' }, 'OperationParsingFailed', 'filter'],
  ])('%j', async (parameters, ...expected) => expect((await features(parameters, 400)).exception()).toEqual(expected));

  test.each([
    ['<!DOCTYPE a [<!ENTITY e "parks">]><GetFeature><Query typeName="&e;"/></GetFeature>', 'no entity'],
    ['<GetFeature><Query typeName="&e;"/></GetFeature>', 'malformed'],
    [`${'<a>'.repeat(200)}${'</a>'.repeat(200)}`, '100 levels'],
    [`<GetFeature>${'<a/>'.repeat(10_001)}</GetFeature>`, '10,000'],
    [`<GetFeature>${'<Query typeName="parks"/>'.repeat(2001)}</GetFeature>`, '10,000'],
  ])('XML that declares entities or passes a limit: %#', async (body, message) => {
    expect((await post(body, 400)).texts('ows:ExceptionText')[0]).toContain(message);
  });
});

describe('GeoJSON', () => {
  const json = (parameters: object) =>
    api.json('wfs', { service: 'WFS', request: 'GetFeature', outputFormat: 'application/json', ...parameters });

  test('is sorted and paged across types, with longitude first', async () => {
    const { features: found, ...counts } = await json({ typeNames: 'parks,_1_spot', startIndex: 2 });
    expect(counts).toEqual({ type: 'FeatureCollection', numberMatched: 5, numberReturned: 3 });
    expect(found.map(({ geometry }) => geometry?.coordinates)).toEqual([[51.53, 25.29], undefined, [20, 10]]);
    const sorted = await json({ typeNames: 'parks', sortBy: 'area DESC', count: 1, propertyName: 'area' });
    expect(sorted.features).toMatchObject([{ geometry: null, properties: { area: 30 } }]);
  });

  test('gives only the count for hits, and the bare feature for the stored query', async () => {
    expect(await json({ typeNames: 'parks', resultType: 'hits' })).toMatchObject({ numberMatched: 4, features: [] });
    const [first] = (await json({ typeNames: 'parks' })).features;
    expect(await json({ storedQuery_id: 'urn:ogc:def:query:OGC-WFS::GetFeatureById', id: first.id })).toEqual(first);
  });
});

test('a pattern is tried on each item of a list, as the facet splits it', async () => {
  const rows = [{ tags: 'sea, trees' }, { tags: 'sea trees' }].map((row, n) => ({ ...row, n, at: [1, 2] }));
  const tagged = portalApi(datasetOf('t', { n: 'int', tags: 'text multivalued', at: 'geo_point_2d' }, rows));
  const filter = `<Filter>${compare('Like', 'tags', 'tre*')}</Filter>`;
  const found = await tagged.xml('wfs', { service: 'WFS', request: 'GetFeature', typeNames: 't', filter });
  expect(found.texts('ods:n')).toEqual(['0']);
});
