import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { inDataset, whileLoading, withError, withNoMatch } from './support.js';

const slider = ({ precision }) => html`<ods-date-range-slider precision=${precision}></ods-date-range-slider>`;

export default {
  title: 'Filters/Date range slider',
  component: 'ods-date-range-slider',
  args: { precision: 'day' },
  argTypes: { precision: { control: 'radio', options: ['year', 'month', 'day'] } },
  render: (args) => inDataset('quakes', html`${slider(args)}<ods-table></ods-table>`),
} satisfies Meta;

export const Default: StoryObj = {};
export const Loading: StoryObj = { render: (args) => whileLoading(slider(args)) };
export const Empty: StoryObj = { render: (args) => withNoMatch(slider(args)) };
export const Failed: StoryObj = { render: (args) => withError(slider(args)) };
