import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { inDataset, whileLoading, withError, withNoMatch } from './support.js';

const widget = html`<ods-text-search placeholder="Look for a place"></ods-text-search><ods-table></ods-table>`;

export default {
  title: 'Filters/Text search',
  component: 'ods-text-search',
  args: { placeholder: 'Look for a place', field: '' },
  render: ({ placeholder, field }) =>
    inDataset(
      'quakes',
      html`<ods-text-search placeholder=${placeholder} field=${field}></ods-text-search><ods-table></ods-table>`,
    ),
} satisfies Meta;

export const Default: StoryObj = {};
export const Malformed: StoryObj = {
  render: () => inDataset('quakes', html`<ods-text-search></ods-text-search>`, "{q: 'alaska AND (mag > 3'}"),
};
export const Loading: StoryObj = { render: () => whileLoading(widget) };
export const Empty: StoryObj = { render: () => withNoMatch(widget) };
export const Failed: StoryObj = { render: () => withError(widget) };
