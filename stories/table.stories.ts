import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { inDataset, whileLoading, withError, withNoMatch } from './support.js';

const table = html`<ods-table></ods-table>`;

export default {
  title: 'Table',
  component: 'ods-table',
  args: { displayedFields: 'time, place, mag, depth', sort: 'mag' },
  render: ({ displayedFields, sort }) =>
    inDataset('quakes', html`<ods-table displayed-fields=${displayedFields}></ods-table>`, JSON.stringify({ sort })),
} satisfies Meta;

export const Default: StoryObj = {};
export const Loading: StoryObj = { render: () => whileLoading(table) };
export const Empty: StoryObj = { render: () => withNoMatch(table) };
export const Failed: StoryObj = { render: () => withError(table) };
