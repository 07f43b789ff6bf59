import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { inDataset, whileLoading, withError, withNoMatch } from './support.js';

const calendar = (view = 'month') =>
  html`<ods-calendar calendar-view=${view} title-field="place" tooltip-fields="mag,depth"></ods-calendar>`;

export default {
  title: 'Calendar',
  component: 'ods-calendar',
  args: { view: 'month' },
  argTypes: { view: { control: 'radio', options: ['month', 'agendaWeek', 'agendaDay'] } },
  render: ({ view }) => inDataset('quakes', calendar(view), "{q: 'mag>=5.4'}"),
} satisfies Meta;

export const Default: StoryObj = {};
export const Week: StoryObj = { args: { view: 'agendaWeek' } };
export const Crowded: StoryObj = { render: () => inDataset('quakes', calendar()) };
export const Loading: StoryObj = { render: () => whileLoading(calendar()) };
export const Empty: StoryObj = { render: () => withNoMatch(calendar()) };
export const Failed: StoryObj = { render: () => withError(calendar()) };
