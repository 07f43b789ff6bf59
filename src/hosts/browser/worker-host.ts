import { createLocalBackend } from './local-backend.js';
import { answerPage, WORKER_READY } from './worker-channel.js';

/** Runs the backend in the dedicated worker that calls it. */
export function hostInWorker(): void {
  const handle = createLocalBackend();
  addEventListener('message', (event) => void answerPage(event as Parameters<typeof answerPage>[0], handle));
  postMessage(WORKER_READY);
}
