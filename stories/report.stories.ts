import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { whileLoading, withError } from './support.js';

const FILE = 'name;lat;lon;opened\nDepot;48,5734;7,7521;03/04/2021\nYard;2530;7,7;05/06/2022\n';
const src = `data:text/csv,${encodeURIComponent(FILE)}#depots.csv`;
const report = html`<ods-reading-report></ods-reading-report>`;

export default {
  title: 'Reading report',
  component: 'ods-reading-report',
  args: { compact: false },
  render: ({ compact }) =>
    html`<ods-dataset-context src=${src}
      ><ods-reading-report ?compact=${compact}></ods-reading-report
    ></ods-dataset-context>`,
} satisfies Meta;

export const Default: StoryObj = {};
export const Loading: StoryObj = { render: () => whileLoading(report) };
export const Failed: StoryObj = { render: () => withError(report) };
