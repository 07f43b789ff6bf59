import { hostInWorker } from '../hosts/browser/worker-host.js';

hostInWorker();
