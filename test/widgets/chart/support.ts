import { expect } from 'chai';
import { eventually, find, findAll, mount, textOf } from '../../support/elements.js';
import { testPortal } from '../../support/test-portal.js';

const RAIN = `town,day,rain
Ayr,2020-01-15,10
Ayr,2020-02-15,30
Bath,2020-02-20,5
Bath,2020-03-15,
Cork,2020-04-15,40
Cork,2020-05-15,20
Cork,2020-05-16,60`;

const FIELDS = [
  { name: 'town', label: 'Town', annotations: [{ name: 'facet' }] },
  { name: 'day', label: 'Day', type: 'date', annotations: [{ name: 'facet' }] },
  { name: 'rain', label: 'Rain', type: 'double', annotations: [{ name: 'unit', args: ['mm'] }] },
];

/** Mounts markup inside two contexts, `rain` and `other`, on a dataset small enough to add up by eye. */
export function inRain(markup: string, wrapper = '') {
  const datasets = [
    { file: 'rain.csv', datasetid: 'rain', fields: FIELDS },
    { file: 'sun.csv', datasetid: 'sun' },
  ];
  const portal = testPortal({
    'portal.json': JSON.stringify({ datasets }),
    'rain.csv': RAIN,
    'sun.csv': 'town,hours\nAyr,3',
  });
  const source = (name) => `${name}-domain="${portal.domain}" ${name}-dataset="rain"`;
  const box = mount(`<div ${wrapper}><ods-dataset-context context="rain,other" ${source('rain')} ${source('other')}>
    ${markup}</ods-dataset-context></div>`);
  const [rain, other] = ['rain', 'other'].map((name) => box.querySelector('ods-dataset-context')!.getContext(name)!);
  return { portal, box, rain, other, chart: box.querySelector('ods-chart')! };
}

export const chartOf = (query: string, serie: string, attributes = '') =>
  `<ods-chart ${attributes}><ods-chart-query ${query}><ods-chart-serie ${serie}></ods-chart-serie></ods-chart-query></ods-chart>`;

export const marksOf = (root: Element, count: number) =>
  eventually(() => {
    const marks = findAll<SVGPathElement>(root, '.mark');
    expect(marks.length).to.equal(count);
    return marks;
  });

export const fillOf = (mark: Element) => getComputedStyle(mark).fill;

/** Opens the table, and waits until it holds these rows. */
export async function expectFigures(root: Element, rows: string[]) {
  const toggle = await find(root, 'button', /Show (table|chart)/);
  if (textOf(toggle) === 'Show table') toggle.click();
  await eventually(() => expect(findAll(root, 'tbody tr').map(textOf)).to.eql(rows));
}
