import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { inDataset, whileLoading, withError, withNoMatch } from './support.js';

const editor = (dataChart = '') => html`<ods-analyze chart-config=${dataChart}></ods-analyze>`;

export default {
  title: 'Chart editor',
  component: 'ods-analyze',
  args: { dataset: 'quakes' },
  argTypes: { dataset: { control: 'select', options: ['quakes', 'films', 'zones'] } },
  render: ({ dataset }) => inDataset(dataset, editor()),
} satisfies Meta;

export const Default: StoryObj = {};
export const DamagedLink: StoryObj = { render: () => inDataset('quakes', editor('eyJxdWVy')) };
export const Loading: StoryObj = { render: () => whileLoading(editor()) };
export const Empty: StoryObj = { render: () => withNoMatch(editor()) };
export const Failed: StoryObj = { render: () => withError(editor()) };
