import type { Handler } from '../live-backend.js';
import { LOCAL_BASE } from './source-paths.js';

/** Makes links to a backend in a worker or in the page save their file, although no server is at their address. */
export function serveLocalLinks(handle: Handler): void {
  const follow = (event: MouseEvent) => {
    const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
    if (!link?.href.startsWith(LOCAL_BASE) || event.defaultPrevented || event.button > 1) return;
    event.preventDefault();
    save(link, handle).catch((error: unknown) => console.error('open-data-widgets: the download failed.', error));
  };
  addEventListener('click', follow);
  addEventListener('auxclick', follow);
}

async function save(link: HTMLAnchorElement, handle: Handler): Promise<void> {
  link.setAttribute('aria-busy', 'true');
  try {
    const response = await handle(new Request(link.href));
    if (!response.ok) throw new Error(await response.text());
    const saver = document.createElement('a');
    saver.download = savedName(response.headers.get('Content-Disposition') ?? '') ?? link.download;
    saver.href = URL.createObjectURL(new Blob([await response.blob()], { type: 'application/octet-stream' }));
    saver.click();
    setTimeout(() => URL.revokeObjectURL(saver.href), 60_000);
  } finally {
    link.removeAttribute('aria-busy');
  }
}

function savedName(disposition: string): string | undefined {
  const encoded = /filename\*=UTF-8''([^;]+)/i.exec(disposition)?.[1];
  return encoded ? decodeURIComponent(encoded) : /filename="([^"]+)"/.exec(disposition)?.[1];
}
