import { loadAccounts } from '../hosts/browser/load-accounts.js';
import { hostInWorker } from '../hosts/browser/worker-host.js';

hostInWorker(loadAccounts);
