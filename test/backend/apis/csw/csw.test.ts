import { expect, test } from 'vitest';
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
  [{ sortBy: 'dc:title:A' }, 'OptionNotSupported', 'SortBy'],
])('refuses %j', async (parameters, ...expected) =>
  expect((await records(parameters, 400)).exception()).toEqual(expected),
);

test('refuses a posted filter rather than ignore it', async () => {
  const body = '<GetRecords><Query typeNames="csw:Record"><Constraint><Filter/></Constraint></Query></GetRecords>';
  expect((await post(body, 400)).exception()).toEqual(['OptionNotSupported', 'Constraint']);
});
