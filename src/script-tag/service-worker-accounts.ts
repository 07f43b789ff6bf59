import { developmentAccounts } from '../hosts/browser/development-accounts.js';
import { hostInServiceWorker, type ServiceWorkerScope } from '../hosts/browser/service-worker-host.js';

// A service worker cannot load code on demand. So that the usual one need not carry accounts, they have their own.
hostInServiceWorker(self as unknown as ServiceWorkerScope, developmentAccounts);
