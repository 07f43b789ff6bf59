import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { inDataset, whileLoading, withError, withNoMatch } from './support.js';

const results = ({ max, showHitsCounter, showPagination }) =>
  html`<ods-result-enumerator max=${max} show-hits-counter=${showHitsCounter} show-pagination=${showPagination}>
    <p><b>{{ item.fields.mag | number:1 }}</b> {{ item.fields.place }}</p>
  </ods-result-enumerator>`;

export default {
  title: 'Templates/Result enumerator',
  component: 'ods-result-enumerator',
  args: { max: 5, showHitsCounter: true, showPagination: true },
  render: (args) => inDataset('quakes', results(args)),
} satisfies Meta;

export const Default: StoryObj = {};
export const Loading: StoryObj = { render: (args) => whileLoading(results(args)) };
export const Empty: StoryObj = { render: (args) => withNoMatch(results(args)) };
export const Failed: StoryObj = { render: (args) => withError(results(args)) };
