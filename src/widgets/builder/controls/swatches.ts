import { html, type TemplateResult } from 'lit';
import { inlineStyle } from '../../../ui/inline-style.js';
import { withOpacity } from '../../map/paint/colors.js';

export function swatch(color: string): TemplateResult {
  return html`<span class="swatch" ${inlineStyle({ 'background-color': withOpacity(color) })}></span>`;
}

/** Colours side by side, as one strip. */
export function stripOf(colors: readonly string[]): string {
  const band = (color: string, at: number) =>
    `${withOpacity(color)} ${(at / colors.length) * 100}% ${((at + 1) / colors.length) * 100}%`;
  return `linear-gradient(90deg, ${colors.map(band).join()})`;
}
