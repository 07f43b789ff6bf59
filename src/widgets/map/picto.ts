import { html, nothing, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { inlineStyle } from '../../ui/inline-style.js';

const DISC = 'M7.5 3a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9';

const paths = new Map<string, Promise<string>>();

/** A picto's path data on a 15 by 15 grid. One that cannot be had is a plain disc. */
export function pictoPath(picto = 'dot'): Promise<string> {
  if (/^(ods-)?(dot|circle)$/.test(picto)) return Promise.resolve(DISC);
  const load = async () => (await (await import('./icon-library.js')).loadIcon(picto)) ?? DISC;
  const path = paths.get(picto) ?? load().catch(() => DISC);
  paths.set(picto, path);
  return path;
}

export function renderPicto(picto: string | undefined, color: string | undefined): TemplateResult | typeof nothing {
  if (!picto) return nothing;
  const fill = (element?: Element) => void pictoPath(picto).then((path) => element?.setAttribute('d', path));
  return html`<svg class="picto" viewBox="0 0 15 15" aria-hidden="true" ${inlineStyle({ color })}>
    <path ${ref(fill)} />
  </svg>`;
}
