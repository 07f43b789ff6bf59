import type { MapDocument } from '../../../cartography/document.js';
import { withoutSecrets } from '../formats/shareable.js';
import type { Workspace } from '../storage/workspace.js';
import type { EditorText } from './messages.js';

/** Long enough for any browser to have started on the file. */
const RELEASE_MILLISECONDS = 60_000;

function download(blob: Blob, { title = '' }: MapDocument, extension: string): void {
  const stem = title
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '')
    .toLowerCase();
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: `${stem || 'map'}.${extension}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), RELEASE_MILLISECONDS);
}

export async function downloadJson({ map, shelf }: Workspace): Promise<void> {
  const packed = await shelf.pack(withoutSecrets(map));
  download(new Blob([JSON.stringify(packed, undefined, 2), '\n'], { type: 'application/json' }), map, 'json');
}

export async function downloadImage(canvas: HTMLCanvasElement, map: MapDocument, text: EditorText): Promise<void> {
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new Error(text.say('imageTooLarge'));
  download(blob, map, 'png');
}

/** Prints a picture alone, from a frame of its own, whatever else is on the page. */
export function printImage(canvas: HTMLCanvasElement, { title = '' }: MapDocument): void {
  const frame = Object.assign(document.createElement('iframe'), { title, inert: true });
  Object.assign(frame.style, { position: 'fixed', width: '0', height: '0', border: '0' });
  document.body.append(frame);
  const paper = frame.contentWindow as Window & typeof globalThis;
  const sheet = new paper.CSSStyleSheet();
  sheet.replaceSync(`@page { size: ${canvas.width > canvas.height ? 'landscape' : 'portrait'}; margin: 12mm }
    body { margin: 0 }
    canvas { position: fixed; inset: 0; width: 100%; height: 100%; object-fit: contain; object-position: top }`);
  Object.assign(paper.document, { title, adoptedStyleSheets: [sheet] });
  // Moving a canvas to another document may wipe it.
  const copy = Object.assign(paper.document.createElement('canvas'), { width: canvas.width, height: canvas.height });
  copy.getContext('2d')?.drawImage(canvas, 0, 0);
  paper.document.body.append(copy);
  paper.addEventListener('afterprint', () => setTimeout(() => frame.remove()));
  paper.print();
}
