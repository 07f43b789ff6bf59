import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { inDataset } from './support.js';

const widget = html`<ods-clear-all-filters></ods-clear-all-filters>`;

export default {
  title: 'Filters/Clear all filters',
  component: 'ods-clear-all-filters',
  args: { except: "['q']" },
  render: ({ except }) =>
    inDataset(
      'quakes',
      html`<ods-filter-summary clear-all-button="false"></ods-filter-summary
        ><ods-clear-all-filters except=${except}></ods-clear-all-filters>`,
      "{q: 'alaska', 'refine.time': '2018/02', 'exclude.net': 'us', 'geofilter.distance': '61.2,-149.9,250000'}",
    ),
} satisfies Meta;

export const Default: StoryObj = {};
export const NothingToClear: StoryObj = { render: () => inDataset('quakes', widget) };
export const WithoutContext: StoryObj = { render: () => widget };
