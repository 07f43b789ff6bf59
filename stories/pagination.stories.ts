import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { inDataset, whileLoading, withError, withNoMatch } from './support.js';

const paged = html`<ods-table></ods-table><ods-pagination-block></ods-pagination-block>`;

export default {
  title: 'Pagination block',
  component: 'ods-pagination-block',
  args: { perPage: 10 },
  render: ({ perPage }) =>
    inDataset('quakes', html`<ods-table></ods-table><ods-pagination-block per-page=${perPage}></ods-pagination-block>`),
} satisfies Meta;

export const Default: StoryObj = {};
export const Loading: StoryObj = { render: () => whileLoading(paged) };
export const Empty: StoryObj = { render: () => withNoMatch(paged) };
export const Failed: StoryObj = { render: () => withError(paged) };
