import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import '../../../src/entries/calendar.js';
import { click, eventually, expectAccessible, find, findAll, focused, mount, textOf } from '../../support/elements.js';
import { testPortal } from '../../support/test-portal.js';

const EVENTS = `title,start,end,venue
Fair,2014-02-10T09:00:00Z,2014-03-04T18:00:00Z,Park
Council,2014-03-12T10:00:00Z,2014-03-12T12:00:00Z,Hall
<b>Choir</b>,2014-03-12T23:30:00Z,,Church`;

function calendarOf(
  attributes = '',
  { files = { 'events.csv': EVENTS }, dataset = 'events', zone = 'UTC', width = 760 } = {},
) {
  const { domain } = testPortal(dataset === 'events' ? files : undefined);
  const source = (name) =>
    `${name}-domain="${domain}" ${name}-dataset="${dataset}" ${name}-parameters="{timezone: '${zone}'}"`;
  const box = mount(`<ods-dataset-context context="own,other" ${source('own')} ${source('other')}>
    <ods-calendar style="width: ${width}px" ${attributes}></ods-calendar></ods-dataset-context>`);
  const [own, other] = ['own', 'other'].map((name) => box.querySelector('ods-dataset-context')!.getContext(name)!);
  return { calendar: box.querySelector('ods-calendar')!, own, other };
}

const cellOf = async (calendar, day) => (await find(calendar, '.day', day)).closest('td')!;
const boxOf = (element: Element) => element.getBoundingClientRect();

describe('ods-calendar', () => {
  it('opens on the nearest events, each on its days, in its colour', async () => {
    const { calendar } = calendarOf('event-color="#00f"');
    await find(calendar, '#period', 'March 2014');
    expect(findAll(await cellOf(calendar, 'March 12, 2014, 2 events'), '.event').map(textOf)).to.eql([
      'Council',
      '<b>Choir</b>',
    ]);
    const fair = (await cellOf(calendar, 'March 2,')).querySelector('.event')!;
    expect(boxOf(fair).right).to.be.closeTo(boxOf(await cellOf(calendar, 'March 4,')).right, 5);
    expect(getComputedStyle(fair).borderLeftColor).to.equal('rgb(0, 0, 255)');
    await expectAccessible(calendar);
  });

  it('follows the time zone and the filters', async () => {
    const { calendar, own } = calendarOf('calendar-date="2014-03-01"', { zone: 'Asia/Qatar' });
    expect(textOf(await cellOf(calendar, 'March 13, 2014, 1 event'))).to.include('Choir');
    own.parameters = { q: 'atlantis' };
    await find(calendar, '[role=status]', 'No event matches');
  });

  it('sets events on the hours of a week and a day', async () => {
    const { calendar } = calendarOf('calendar-view="agendaWeek" calendar-date="2014-03-12"');
    const council = await find(calendar, '.block', 'Council');
    const [ten, noon] = [await find(calendar, '.hour', /^10\sAM/), await find(calendar, '.hour', /^12\sPM/)];
    expect(boxOf(council).top).to.be.closeTo(boxOf(ten).top, 1);
    expect(boxOf(council).bottom).to.be.closeTo(boxOf(noon).top, 1);
    expect(council.parentElement!.ariaLabel).to.equal('Wednesday, March 12, 2014');
    await expectAccessible(calendar);
    await click(await find(calendar, 'button', /^Day$/));
    await find(calendar, '#period', 'Wednesday, March 12, 2014');
  });

  it('moves by keyboard across months, and opens an event', async () => {
    const { calendar } = calendarOf('calendar-date="2014-02-04" tooltip-fields="venue"');
    const changes = [];
    calendar.addEventListener('ods-calendar-change', ({ detail }) => changes.push(detail));
    (await find(calendar, '.chosen')).focus();
    for (const press of ['PageDown', 'ArrowDown', 'ArrowRight']) await sendKeys({ press });
    await eventually(() => expect(textOf(focused()!)).to.include('March 12, 2014, 2 events'));
    expect(changes.at(-1)).to.eql({ view: 'month', date: '2014-03-12' });
    for (const press of ['Tab', 'Enter']) await sendKeys({ press });
    await find(calendar, 'dialog[open]', /^Council Wednesday, March 12, 2014.*10:00.*12:00 PM Venue Hall$/i);
    await sendKeys({ press: 'Escape' });
    await eventually(() => expect(textOf(focused()!)).to.equal('Council'));
  });

  it('leads from an empty period to the nearest event', async () => {
    const { calendar } = calendarOf('calendar-date="2001-01-01"');
    await click(await find(calendar, 'button', 'Go to the next event'));
    await find(calendar, '#period', 'February 2014');
    await find(calendar, '.event', 'Fair');
  });

  it('counts the events that the limit leaves out, and shows them though only months are offered', async () => {
    const { calendar } = calendarOf('available-calendar-views="month"', { dataset: 'quakes' });
    await find(calendar, '[role=status]', 'first 1,000 of 1,707');
    await click((await cellOf(calendar, 'February 7, 2018, 14 events')).querySelector('.more')!);
    await eventually(() => expect(findAll(calendar, '.event')).to.have.length(14));
    await click(await find(calendar, 'button', /^Month$/));
    await find(calendar, '#period', /^February 2018/);
    expect(findAll(calendar, '[aria-pressed]')).to.have.length(0);
  });

  it('lists the chosen day under a narrow month', async () => {
    const { calendar } = calendarOf('calendar-date="2014-03-01"', { width: 320 });
    await click(await find(calendar, '.day', 'March 12, 2014, 2 events'));
    await find(calendar, '.day-list', /Council.*Choir/);
    expect(calendar.scrollWidth).to.equal(320);
    await expectAccessible(calendar);
  });

  it('filters another context on a click, instead of opening the event', async () => {
    const { calendar, other } = calendarOf(
      'refine-on-click-context="other" refine-on-click-record-field="venue" refine-on-click-other-context-field="place"',
    );
    await click(await find(calendar, '.event', 'Council'));
    expect(other.query.get('refine.place')).to.equal('Hall');
    expect(findAll(calendar, 'dialog')).to.have.length(0);
  });

  it('keeps its view in the address', async () => {
    const address = location.href;
    try {
      await click(await find(calendarOf('sync-to-url="true"').calendar, 'button', 'Week'));
      expect(location.search).to.include('calendarview=agendaWeek&calendardate=2014-03-12');
      await find(calendarOf('sync-to-url="true"').calendar, '#period', /Mar 9.*15, 2014/);
    } finally {
      history.replaceState(null, '', address);
    }
  });

  it('explains settings that cannot work', async () => {
    await find(calendarOf('start-field="venue"').calendar, '[role=alert]', 'The date fields are: start, end');
    await find(calendarOf('', { dataset: 'zones' }).calendar, '[role=alert]', 'no date field');
    await find(calendarOf('refine-on-click-context="other"').calendar, '[role=alert]', 'refine-on-click-context-field');
  });
});
