import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';

export default { title: 'Contexts' } satisfies Meta;

export const OneFile: StoryObj = {
  args: { src: 'portal/films.csv' },
  render: ({ src }) => html`<ods-dataset-context src=${src}><ods-table></ods-table></ods-dataset-context>`,
};

export const SeveralNames: StoryObj = {
  render: () =>
    html`<ods-dataset-context
      context="strong, zones"
      strong-dataset="quakes"
      strong-parameters="{q: 'mag>=6'}"
      zones-dataset="zones"
    >
      <ods-table context="strong"></ods-table><br />
      <ods-table context="zones"></ods-table>
    </ods-dataset-context>`,
};

export const Catalog: StoryObj = {
  render: () =>
    html`<ods-catalog-context><ods-text-search></ods-text-search><ods-facets></ods-facets></ods-catalog-context>`,
};
