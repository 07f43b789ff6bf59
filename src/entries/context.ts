import { enableStandalone } from './standalone.js';

// Bundlers recognise this form, and copy the file into their output.
enableStandalone(() => new URL(/* @vite-ignore */ '../service-worker.js', import.meta.url).href);

export * from '../widgets/context/index.js';
export { configure, type PageSettings } from '../widgets/context/sources.js';
export { registerTranslation, type Translation } from '../ui/translations.js';
