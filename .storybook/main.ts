import type { StorybookConfig } from '@storybook/web-components-vite';

const config: StorybookConfig = {
  framework: '@storybook/web-components-vite',
  stories: ['../stories/**/*.stories.ts'],
  staticDirs: [{ from: '../test/fixtures/portal', to: '/portal' }],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
};

export default config;
