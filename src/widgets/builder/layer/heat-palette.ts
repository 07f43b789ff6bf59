import { html, type TemplateResult } from 'lit';
import type { Layer } from '../../../cartography/document.js';
import { DEFAULT_HEAT } from '../../../cartography/palettes.js';
import { define } from '../../../ui/element.js';
import { colorField } from '../controls/color-field.js';
import { FoldedPalette } from './folded-palette.js';

/** A heatmap's five colours. */
class HeatPalette extends FoldedPalette {
  protected get settings(): Partial<Layer> {
    return { colorGradient: this.form.layer.colorGradient };
  }

  protected override render(): TemplateResult {
    const { form } = this;
    const gradient = form.layer.colorGradient ?? DEFAULT_HEAT;
    const stops = Object.entries(gradient).sort(([a], [b]) => Number(a) - Number(b));
    const renderStop = ([fraction, value]: [string, string], index: number) =>
      colorField(
        {
          label: form.say('heatColor', { rank: index + 1, count: stops.length }),
          value,
          change: (color) => form.change({ colorGradient: { ...gradient, [fraction]: color } }),
        },
        { compact: true },
      );
    const renderEditor = () =>
      html`<div class="line wrap spread">${stops.map(renderStop)}</div>
        <p class="hint">${form.say('heatEnds')}</p>`;
    const colors = stops.map(([, color]) => color);
    return html`<div class="stack">${this.renderFolded(colors, renderEditor)}</div>`;
  }
}

define('ods-heat-palette', HeatPalette);
