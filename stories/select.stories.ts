import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { inDataset, withNoMatch } from './support.js';

const select = ({ multiple, disabled, placeholder }) =>
  html`<div ods-facet-results="networks" ods-facet-results-facet-name="net">
    <ods-select
      multiple=${multiple}
      disabled=${disabled}
      placeholder=${placeholder}
      options="networks"
      label-modifier="name + ' (' + count + ')'"
      value-modifier="name"
      selected-values="context.parameters['refine.net']"
    ></ods-select>
    <p>{{ context.nhits | number }} events</p>
  </div>`;

export default {
  title: 'Filters/Select',
  component: 'ods-select',
  args: { multiple: true, disabled: false, placeholder: 'Networks' },
  render: (args) => inDataset('quakes', select(args), "{'disjunctive.net': true}"),
} satisfies Meta;

export const Default: StoryObj = {};
export const Loading: StoryObj = {
  render: () => html`<ods-select placeholder="Networks" is-loading="true"></ods-select>`,
};
export const Empty: StoryObj = { render: (args) => withNoMatch(select(args)) };
