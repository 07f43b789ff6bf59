import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { inDataset } from './support.js';

export default {
  title: 'Pagination block',
  component: 'ods-pagination-block',
  args: { perPage: 10 },
  render: ({ perPage }) =>
    inDataset('quakes', html`<ods-table></ods-table><ods-pagination-block per-page=${perPage}></ods-pagination-block>`),
} satisfies Meta;

export const Default: StoryObj = {};
