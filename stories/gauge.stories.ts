import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';

export default {
  title: 'Templates/Gauge',
  component: 'ods-gauge',
  args: { value: 33, max: 70, displayMode: 'circle' },
  argTypes: { displayMode: { control: 'radio', options: ['circle', 'bar'] } },
  render: ({ value, max, displayMode }) =>
    html`<ods-gauge display-mode=${displayMode} value=${value} max=${max}></ods-gauge>`,
} satisfies Meta;

export const Default: StoryObj = {};
export const Bar: StoryObj = { args: { displayMode: 'bar' } };
export const Empty: StoryObj = { render: () => html`<ods-gauge></ods-gauge>` };
