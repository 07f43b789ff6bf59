import type { FileSource } from '../hosts/browser/source-paths.js';
import { provideConnector } from '../widgets/context/sources.js';

/** Lets contexts read files. The hosts, and the backend behind them, load only when one does. */
export function enableStandalone(workerUrl: () => string | undefined): void {
  provideConnector(async (source, { serviceWorker }) => {
    const { connect } = await import('../hosts/browser/connect.js');
    return connect(source as FileSource, { serviceWorker, worker: workerUrl() });
  });
}
