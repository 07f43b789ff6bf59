import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { inDataset, whileLoading, withError, withNoMatch } from './support.js';

const page = (tab = 'table') => html`<ods-dataset tab=${tab}></ods-dataset>`;

export default {
  title: 'Dataset',
  component: 'ods-dataset',
  args: { tab: 'information' },
  argTypes: { tab: { control: 'select', options: ['information', 'table', 'map', 'analyze', 'export', 'api'] } },
  render: ({ tab }) => inDataset('quakes', page(tab)),
} satisfies Meta;

export const Default: StoryObj = {};
export const Export: StoryObj = { render: () => inDataset('quakes', page('export'), "{'refine.net': 'ak'}") };
export const ApiConsole: StoryObj = { args: { tab: 'api' } };
export const Schema: StoryObj = { render: () => inDataset('quakes', html`<ods-dataset-schema></ods-dataset-schema>`) };
export const Loading: StoryObj = { render: () => whileLoading(page()) };
export const Empty: StoryObj = { render: () => withNoMatch(page()) };
export const Failed: StoryObj = { render: () => withError(page()) };
