import { enableStandalone } from '../entries/standalone.js';
import { configure, type PageSettings } from '../widgets/context/sources.js';

/** What the loader runs before any element is defined. */
export function setUp(settings: PageSettings, workerUrl: string): void {
  configure(settings);
  enableStandalone(() => workerUrl);
}
