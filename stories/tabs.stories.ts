import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';

export default {
  title: 'Templates/Tabs',
  component: 'ods-simple-tabs',
  args: { first: 'Summary', second: 'Source' },
  render: ({ first, second }) =>
    html`<ods-simple-tabs>
      <ods-simple-tab label=${first}>1,707 events in one week.</ods-simple-tab>
      <ods-simple-tab label=${second}>US Geological Survey.</ods-simple-tab>
    </ods-simple-tabs>`,
} satisfies Meta;

export const Default: StoryObj = {};
