import { describe, expect, test } from 'vitest';
import { portalApi } from '../support.js';

const ISO = 'http://www.isotc211.org/2005/gmd';
const api = portalApi();
const csw = (parameters: object, status = 200) => api.xml('csw', { service: 'CSW', ...parameters }, status);
const records = (parameters: object, status = 200) =>
  csw({ request: 'GetRecords', typeNames: 'csw:Record', ...parameters }, status);
const post = (body: string, status = 200) => api.xml('csw', {}, status, { method: 'POST', body });
const counts = ({ attributes }) =>
  ['numberOfRecordsMatched', 'numberOfRecordsReturned', 'nextRecord'].map((name) =>
    Number(attributes('csw:SearchResults', name)),
  );

test('describes the service and its records', async () => {
  const capabilities = await csw({ request: 'GetCapabilities' });
  expect(capabilities.attributes('ows:Operation', 'name')).toEqual([
    'GetCapabilities',
    'DescribeRecord',
    'GetRecords',
    'GetRecordById',
  ]);
  const provider = await post(
    '<GetCapabilities><Sections><Section>ServiceProvider</Section></Sections></GetCapabilities>',
  );
  expect([...provider.root.childNodes].map(({ nodeName }) => nodeName)).toEqual(['ows:ServiceProvider']);
  expect((await csw({ request: 'DescribeRecord' })).all('csw:SchemaComponent')).toHaveLength(2);
  const described = await post('<DescribeRecord><TypeName>gmd:MD_Metadata</TypeName></DescribeRecord>');
  expect(described.attributes('csw:SchemaComponent', 'targetNamespace')).toEqual([ISO]);
});

test('counts by default, and pages results', async () => {
  expect(counts(await records({}))).toEqual([2, 0, 1]);
  expect(counts(await records({ resultType: 'results', maxRecords: 1 }))).toEqual([2, 1, 2]);
  const last = await post(
    '<GetRecords resultType="results" startPosition="2"><Query typeNames="csw:Record"><ElementSetName>brief</ElementSetName></Query></GetRecords>',
  );
  expect([counts(last), last.texts('csw:BriefRecord')]).toEqual([[2, 1, 0], ['2024 odd-namesOdd namesdataset']]);
});

test('writes Dublin Core, with more in each element set', async () => {
  const record = (ElementSetName: string) => csw({ request: 'GetRecordById', Id: 'parks,nothing', ElementSetName });
  const [summary, full] = [await record(''), await record('full')];
  expect(summary.texts('dc:title')).toEqual(['Parks <&>']);
  expect(summary.texts('dct:abstract')).toEqual(['Green & quiet']);
  expect(summary.texts('ows:LowerCorner')).toEqual(['10 2']);
  expect([summary.texts('dc:publisher'), full.texts('dc:publisher')]).toEqual([[], ['Town']]);
  expect(await (await api.follow(full.texts('dct:references')[1]!)).text()).toContain('Harbour Garden');
});

test('writes ISO 19139, and marks what is not known', async () => {
  const iso = await post(`<GetRecordById outputSchema="${ISO}"><Id>parks</Id><Id>2024 odd-names</Id></GetRecordById>`);
  expect(iso.texts('gmd:title')).toEqual(['Parks <&>', 'Odd names']);
  expect(iso.texts('gmd:westBoundLongitude').map(Number)).toEqual([2]);
  expect(iso.attributes('gmd:dateStamp', 'gco:nilReason')).toEqual([null, 'missing']);
});

test.each([
  [{ typeNames: '' }, 'MissingParameterValue', 'typeNames'],
  [{ typeNames: 'csw:Other' }, 'InvalidParameterValue', 'typeNames'],
  [{ request: 'GetRecordById' }, 'MissingParameterValue', 'Id'],
  [{ request: 'Harvest' }, 'OperationNotSupported', 'Harvest'],
  [{ service: 'WFS' }, 'InvalidParameterValue', 'service'],
  [{ startPosition: 0 }, 'InvalidParameterValue', 'startPosition'],
  [{ outputSchema: 'other' }, 'InvalidParameterValue', 'outputSchema'],
  [{ constraint: "AnyText like '%a%'" }, 'OptionNotSupported', 'Constraint'],
  [{ sortBy: 'dc:colour:A' }, 'InvalidParameterValue', 'SortBy'],
  [{ q: 'parks' }, 'OptionNotSupported', 'q'],
])('refuses %j', async (parameters, ...expected) =>
  expect((await records(parameters, 400)).exception()).toEqual(expected),
);

describe('a search', () => {
  const ODD = '2024 odd-names';
  const query = (content: string, status = 200) =>
    post(`<GetRecords resultType="results"><Query typeNames="csw:Record">${content}</Query></GetRecords>`, status);
  const constraint = (filter: string) => `<Constraint version="1.1.0"><Filter>${filter}</Filter></Constraint>`;
  const compare = (operator: string, name: string, value: string, attributes = '') =>
    `<PropertyIs${operator} ${attributes}><PropertyName>${name}</PropertyName><Literal>${value}</Literal></PropertyIs${operator}>`;
  const like = (name: string, pattern: string, attributes = '') =>
    compare('Like', name, pattern, `wildCard="%" ${attributes}`);
  const box = (lower: string, upper: string) =>
    `<BBOX><PropertyName>ows:BoundingBox</PropertyName><Envelope><lowerCorner>${lower}</lowerCorner><upperCorner>${upper}</upperCorner></Envelope></BBOX>`;

  test.each([
    [like('csw:AnyText', '%QUIET%'), ['parks']],
    [like('csw:AnyText', '%QUIET%', 'matchCase="true"'), []],
    [like('AnyText', '%town%'), ['parks', ODD]],
    [like('AnyText', '%json%'), []],
    [like('dc:subject', 'b'), [ODD]],
    [compare('EqualTo', 'dc:subject', 'B'), [ODD]],
    [compare('EqualTo', 'apiso:Subject', 'b', 'matchCase="false"'), [ODD]],
    [compare('EqualTo', 'dc:type', 'dataset'), ['parks', ODD]],
    [compare('GreaterThanOrEqualTo', 'dct:modified', '2024-03-09'), ['parks']],
    [compare('GreaterThan', 'apiso:Modified', '2024-03-09T09:00:00Z'), []],
    [`<Not>${like('dc:title', 'parks%')}</Not>`, [ODD]],
    ['<FeatureId fid="parks"/>', ['parks']],
    [box('30 20', '31 21'), ['parks']],
    [box('-31 20', '-30 21'), []],
  ])('applies %s, posted or in the address', async (filter, expected) => {
    const posted = await query(constraint(filter));
    expect([posted.texts('dc:identifier'), counts(posted)[0]]).toEqual([expected, expected.length]);
    const asked = await records({ resultType: 'results', constraint: `<Filter>${filter}</Filter>` });
    expect(asked.texts('dc:identifier')).toEqual(expected);
  });

  test('sorts before it pages', async () => {
    const first = (sortBy: string) => records({ resultType: 'results', maxRecords: 1, sortBy });
    expect((await first('dc:title:A')).texts('dc:identifier')).toEqual([ODD]);
    expect((await first('dc:title:D')).texts('dc:identifier')).toEqual(['parks']);
    const sortBy =
      '<SortBy><SortProperty><PropertyName>dc:identifier</PropertyName><SortOrder>ASC</SortOrder></SortProperty></SortBy>';
    expect((await query(sortBy)).texts('dc:identifier')).toEqual([ODD, 'parks']);
  });

  test.each([
    [constraint(''), 'InvalidParameterValue', 'Constraint'],
    [constraint(like('dc:colour', 'red')), 'InvalidParameterValue', 'Constraint'],
    [constraint('<Touches/>'), 'OptionNotSupported', 'filter'],
    ['<Constraint><CqlText>title = 1</CqlText></Constraint>', 'OptionNotSupported', 'Constraint'],
    [constraint(like('title', 'a')).repeat(2), 'OptionNotSupported', 'Constraint'],
  ])('refuses %s rather than ignore it', async (content, ...expected) =>
    expect((await query(content, 400)).exception()).toEqual(expected),
  );
});
