import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';

export default {
  title: 'Templates/Spinner',
  component: 'ods-spinner',
  args: { text: 'Loading' },
  render: ({ text }) => html`<ods-spinner></ods-spinner> ${text}`,
} satisfies Meta;

export const Default: StoryObj = {};
