import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { SILENT_HOST } from './support.js';

export default {
  title: 'Portal',
  component: 'ods-portal',
  parameters: { layout: 'fullscreen' },
  args: { name: 'Reference portal' },
  render: ({ name }) => html`<ods-portal name=${name}><p slot="intro">Three datasets to explore.</p></ods-portal>`,
} satisfies Meta;

export const Default: StoryObj = {};
export const Loading: StoryObj = { render: () => html`<ods-portal domain=${SILENT_HOST}></ods-portal>` };
export const Failed: StoryObj = { render: () => html`<ods-portal portal="missing/portal.json"></ods-portal>` };
