import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { inDataset, whileLoading, withError } from './support.js';

const widget = html`<ods-timerange></ods-timerange>`;

export default {
  title: 'Filters/Time range',
  component: 'ods-timerange',
  args: { defaultFrom: '2018-02-01', defaultTo: '2018-02-03', displayTime: true, dateFormat: 'D MMMM YYYY' },
  render: ({ defaultFrom, defaultTo, displayTime, dateFormat }) =>
    inDataset(
      'quakes',
      html`<ods-timerange
          default-from=${defaultFrom}
          default-to=${defaultTo}
          display-time=${displayTime}
          date-format=${dateFormat}
        ></ods-timerange
        ><ods-table></ods-table>`,
    ),
} satisfies Meta;

export const Default: StoryObj = {};
export const Reversed: StoryObj = { args: { defaultTo: '2018-01-01' } };
export const Empty: StoryObj = { render: () => inDataset('quakes', widget) };
export const Loading: StoryObj = { render: () => whileLoading(widget) };
export const Failed: StoryObj = { render: () => withError(widget) };
