import { createLocalBackend } from './local-backend.js';
import type { OpenAccounts } from './source-backends.js';
import { answerPage, WORKER_READY } from './worker-channel.js';

/** Runs the backend in the dedicated worker that calls it. */
export function hostInWorker(openAccounts?: OpenAccounts): void {
  const handle = createLocalBackend(openAccounts);
  addEventListener('message', (event) => void answerPage(event as Parameters<typeof answerPage>[0], handle));
  postMessage(WORKER_READY);
}
