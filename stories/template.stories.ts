import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { inDataset, withError } from './support.js';

const figures = html`<p ods-aggregation="mean" ods-aggregation-function="AVG" ods-aggregation-expression="mag">
  <label>Place <input ng-model="context.parameters.q" ng-model-options="{debounce: 300}" /></label>
  {{ context.nhits | number }} events, of magnitude {{ mean | number:1 }} on average
</p>`;

export default { title: 'Templates/Figures' } satisfies Meta;

export const Default: StoryObj = { render: () => inDataset('quakes', figures) };
export const Failed: StoryObj = { render: () => withError(figures) };
