import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { inDataset, whileLoading } from './support.js';

const widget = html`<ods-filter-summary></ods-filter-summary>`;

export default {
  title: 'Filters/Filter summary',
  component: 'ods-filter-summary',
  args: { clearAllButton: true, exclude: '' },
  render: ({ clearAllButton, exclude }) =>
    inDataset(
      'quakes',
      html`<ods-filter-summary clear-all-button=${clearAllButton} exclude=${exclude}></ods-filter-summary>`,
      "{q: 'alaska', 'refine.time': '2018/02', 'exclude.net': 'us', 'geofilter.distance': '61.2,-149.9,250000'}",
    ),
} satisfies Meta;

export const Default: StoryObj = {};
export const Empty: StoryObj = { render: () => inDataset('quakes', widget) };
export const WithoutContext: StoryObj = { render: () => widget };
export const Loading: StoryObj = { render: () => whileLoading(widget) };
