import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { inDataset } from './support.js';

const legend = ({ display, decimalPrecision }) =>
  html`<div
    ods-color-gradient="depths"
    ods-color-gradient-x="net"
    ods-color-gradient-serie="AVG(depth)"
    ods-color-gradient-nb-classes="4"
  >
    <ods-legend
      color-gradient="depths"
      title="Mean depth"
      display=${display}
      decimal-precision=${decimalPrecision}
      no-value-color="#ddd"
    ></ods-legend>
  </div>`;

export default {
  title: 'Templates/Legend',
  component: 'ods-legend',
  args: { display: 'steps', decimalPrecision: 0 },
  argTypes: { display: { control: 'radio', options: ['linear', 'steps'] } },
  render: (args) => inDataset('quakes', legend(args)),
} satisfies Meta;

export const Default: StoryObj = {};
export const Linear: StoryObj = { args: { display: 'linear' } };
