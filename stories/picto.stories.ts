import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';

export default {
  title: 'Templates/Picto',
  component: 'ods-picto',
  args: { color: '#1a5dab', alt: 'A drop' },
  render: ({ color, alt }) =>
    html`<svg id="drop" display="none" viewBox="0 0 10 10"><path d="M5 0L8.5 6a3.7 3.7 0 1 1-7 0z" /></svg>
      <ods-picto local-id="'drop'" color="'${color}'" alt=${alt}></ods-picto> Rainfall`,
} satisfies Meta;

export const Default: StoryObj = {};
