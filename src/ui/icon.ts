import { html, type TemplateResult } from 'lit';

/** Draws path data on a 24 by 24 grid, as a stroke in the text's colour. A `directed` icon mirrors in Arabic. */
export function icon(path: string, { directed = false } = {}): TemplateResult {
  const classes = directed ? 'icon directed' : 'icon';
  return html`<svg class=${classes} viewBox="0 0 24 24" aria-hidden="true"><path d=${path} /></svg>`;
}

// Icons that several families use. Others stay beside the element that draws them.
export const CLOSE = 'M6 6l12 12M18 6L6 18';
export const SEARCH = 'M17 10.5a6.5 6.5 0 1 1-13 0 6.5 6.5 0 0 1 13 0M15.5 15.5L20 20';
export const ALERT = 'M21 12a9 9 0 1 1-18 0 9 9 0 0 1 18 0M12 7.5v5M12 16.2v.1';
export const CHEVRON_BACK = 'M15 5l-7 7 7 7';
export const CHEVRON_FORWARD = 'M9 5l7 7-7 7';
export const CHEVRON_DOWN = 'M5 9l7 7 7-7';
