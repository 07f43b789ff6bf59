import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { withAccounts, withRevokedKey } from './account-support.js';
import { whileLoading } from './support.js';

const widget = html`<ods-account></ods-account>`;

export default { title: 'Account', component: 'ods-account' } satisfies Meta;

export const Default: StoryObj = { render: () => withAccounts('busy', widget) };
export const SignedOut: StoryObj = { render: () => withAccounts('signed-out', widget) };
export const Empty: StoryObj = { render: () => withAccounts('new', widget) };
export const Loading: StoryObj = { render: () => whileLoading(widget) };
export const Failed: StoryObj = { render: () => withRevokedKey(widget) };
