import { hostInServiceWorker, type ServiceWorkerScope } from '../hosts/browser/service-worker-host.js';
import { hostInWorker } from '../hosts/browser/worker-host.js';

// A service worker cannot load code on demand, so this is built as one file. That also suits an application's bundler,
// which copies a worker's script but not what it imports: the ES modules start their plain worker from it.
if ('registration' in self) hostInServiceWorker(self as unknown as ServiceWorkerScope);
else hostInWorker();
