import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { inDataset, whileLoading, withError, withNoMatch } from './support.js';

const widget = html`<ods-facets></ods-facets>`;

export default {
  title: 'Filters/Facets',
  component: 'ods-facets',
  args: { facetsConfig: [{ name: 'net', disjunctive: true }, { name: 'kind' }, { name: 'time' }] },
  render: ({ facetsConfig }) => inDataset('quakes', html`<ods-facets .facetsConfig=${facetsConfig}></ods-facets>`),
} satisfies Meta;

export const Default: StoryObj = {};
export const Catalog: StoryObj = { render: () => html`<ods-catalog-context>${widget}</ods-catalog-context>` };
export const RightToLeft: StoryObj = { render: () => html`<div dir="rtl">${inDataset('films', widget)}</div>` };
export const Loading: StoryObj = { render: () => whileLoading(widget) };
export const Empty: StoryObj = { render: () => withNoMatch(widget) };
export const Failed: StoryObj = { render: () => withError(widget) };
