import fc from 'fast-check';
import { expect, test } from 'vitest';
import { datasetOf } from '../harness.js';
import { portalApi } from './support.js';

const SEED = 20_240_309;

/** One condition in each syntax, and as a plain test of a row. */
interface Spellings {
  v1: string;
  odsql: string;
  odata: string;
  wfs: string;
  holds: (row: Record<string, unknown>) => boolean;
}

const VALUES = {
  word: fc.constantFrom('Doha', 'doha', "L'Île", 'حديقة', 'a "b"', 'a\\b', '<&>', 'null', '12'),
  amount: fc.constantFrom(-2.5, -1, 0, 0.1, 1, 12, 1e21),
  day: fc.constantFrom('1969-12-31', '2023-12-31', '2024-01-01', '2024-02-29'),
  seen: fc.constantFrom('1969-12-31T23:59:59Z', '2024-03-09T08:15:00Z', '2024-03-09T08:15:01Z'),
};
const SCHEMA = { n: 'int', word: 'text', amount: 'double', day: 'date', seen: 'datetime' };
const tables = fc.array(fc.record(VALUES, { requiredKeys: [] }), { minLength: 5, maxLength: 25 });

const OPERATORS = [
  ['=', 'eq', 'EqualTo', (a, b) => a === b],
  ['<', 'lt', 'LessThan', (a, b) => a < b],
  ['<=', 'le', 'LessThanOrEqualTo', (a, b) => a <= b],
  ['>', 'gt', 'GreaterThan', (a, b) => a > b],
  ['>=', 'ge', 'GreaterThanOrEqualTo', (a, b) => a >= b],
] as const;

const tag = (name: string, ...content: string[]) => `<${name}>${content.join('')}</${name}>`;
const property = (operator: string, name: string, value?: string) =>
  tag(
    `PropertyIs${operator}`,
    tag('ValueReference', name),
    value === undefined ? '' : tag('Literal', `<![CDATA[${value}]]>`),
  );

const comparisons = (['amount', 'day', 'seen'] as const).map((name) =>
  fc.tuple(fc.constantFrom(...OPERATORS), VALUES[name]).map(([[sign, word, element, compare], value]): Spellings => ({
    v1: `${name}${sign}"${value}"`,
    odsql: `${name} ${sign} ${name === 'amount' ? value : `date'${value}'`}`,
    odata: `${name} ${word} ${value}`,
    wfs: property(element, name, `${value}`),
    holds: (row) => row[name] !== undefined && compare(row[name], value),
  })),
);

const equalities = VALUES.word.map((value): Spellings => ({
  v1: `#exact(word, ${JSON.stringify(value)})`,
  odsql: `word = ${JSON.stringify(value)}`,
  odata: `word eq '${value.replaceAll("'", "''")}'`,
  wfs: property('EqualTo', 'word', value),
  holds: (row) => row.word === value,
}));

const absences = fc.constantFrom(...Object.keys(VALUES)).map((name): Spellings => ({
  v1: `#null(${name})`,
  odsql: `${name} is null`,
  odata: `${name} eq null`,
  wfs: property('Null', name),
  holds: (row) => row[name] === undefined,
}));

const negated = (inner: Spellings): Spellings => ({
  v1: `NOT (${inner.v1})`,
  odsql: `not (${inner.odsql})`,
  odata: `not (${inner.odata})`,
  wfs: tag('Not', inner.wfs),
  holds: (row) => !inner.holds(row),
});

const joined = ([joiner, a, b]: [string, Spellings, Spellings]): Spellings => ({
  v1: `(${a.v1} ${joiner.toUpperCase()} ${b.v1})`,
  odsql: `(${a.odsql} ${joiner} ${b.odsql})`,
  odata: `(${a.odata} ${joiner.toLowerCase()} ${b.odata})`,
  wfs: tag(joiner, a.wfs, b.wfs),
  holds: (row) => (joiner === 'And' ? a.holds(row) && b.holds(row) : a.holds(row) || b.holds(row)),
});

const { conditions } = fc.letrec<{ conditions: Spellings }>((tie) => ({
  conditions: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(...comparisons, equalities, absences),
    tie('conditions').map(negated),
    fc.tuple(fc.constantFrom('And', 'Or'), tie('conditions'), tie('conditions')).map(joined),
  ),
}));

test('equivalent v1, ODSQL, OData and WFS filters keep the same records', async () => {
  const agreement = fc.asyncProperty(tables, conditions, async (table, { v1, odsql, odata, wfs, holds }) => {
    const rows = table.map((row, n) => ({ ...row, n }));
    const api = portalApi(datasetOf('t', { ...SCHEMA, at: 'geo_point_2d' }, rows));
    const { records } = await api.json('records/1.0/search/', { dataset: 't', q: v1, rows: -1, sort: '-n' });
    const { results } = await api.json('explore/v2.1/catalog/datasets/t/records', { where: odsql, limit: -1 });
    const { value } = await api.json('odata/t', { $filter: odata });
    const features = await api.xml('wfs', {
      service: 'WFS',
      request: 'GetFeature',
      typeNames: 't',
      filter: tag('Filter', wfs),
    });

    const expected = rows.filter(holds).map(({ n }) => n);
    for (const found of [records.map(({ fields }) => fields), results, value]) {
      expect(found.map(({ n }) => n)).toEqual(expected);
    }
    expect(features.texts('ods:n').map(Number)).toEqual(expected);
  });
  await fc.assert(agreement, { seed: SEED, numRuns: 120 });
});

const PIECES = [
  ...'n name day seen spot shape tags open recordid * ( ( ) ) [ ] .. , , + - / = < != " \' ` 0 1.5 1e999 3km'.split(
    ' ',
  ),
  ..."and or not in is null true like as desc eq ne div 2024-03-09 \"a\" 'b' date'2024' now()".split(' '),
  ...'year( count( max( range( search( ifnull( bbox( geo_cluster( intersects( include( substring( random('.split(' '),
  "geom'POINT(1 2)'",
];

test('no jumble of ODSQL or OData makes the backend fail', async () => {
  const api = portalApi();
  const jumbles = fc
    .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 6 })
    .map((pieces) => pieces.join(' '));
  const clauses = fc.constantFrom('where', 'select', 'group_by', 'order_by', '$filter', '$orderby');
  const robustness = fc.asyncProperty(clauses, jumbles, async (clause, jumble) => {
    const unclosed = jumble.split('(').length - jumble.split(')').length;
    const path = clause.startsWith('$') ? 'odata/parks' : 'explore/v2.1/catalog/datasets/parks/records';
    const reply = await api.get(path, { [clause]: jumble + ')'.repeat(Math.max(0, unclosed)) });
    expect([200, 400], await reply.text()).toContain(reply.status);
  });
  await fc.assert(robustness, { seed: SEED, numRuns: 1000 });
});
