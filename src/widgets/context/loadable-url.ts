import { clientOf, connect, type Source } from './sources.js';

/** An address that an `<img>` can load. A backend in a worker or in the page is reached only through its client. */
export async function loadableUrl(source: Source, url: string, signal: AbortSignal): Promise<string> {
  if (source.kind === 'domain' || !(await connect(source)).fetch) return url;
  const response = await (await clientOf(source)).request(url, { signal });
  const blob = await response.blob();
  // Unlike an object URL, a data URL has no origin for an SVG file's script to run on, and needs no releasing.
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error!);
    reader.readAsDataURL(blob);
  });
}
