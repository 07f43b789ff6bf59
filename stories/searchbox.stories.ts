import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';

export default {
  title: 'Filters/Search box',
  component: 'ods-searchbox',
  args: { placeholder: 'Search the portal', context: '' },
  render: ({ placeholder, context }) =>
    html`<ods-searchbox context=${context} placeholder=${placeholder} sort="modified"></ods-searchbox>`,
} satisfies Meta;

export const Default: StoryObj = {};
export const WithoutContext: StoryObj = { args: { context: 'missing' } };
