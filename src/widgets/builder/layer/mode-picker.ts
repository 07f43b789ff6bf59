import { html, svg, type SVGTemplateResult, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { modesFor, type Mode } from '../model/proposals.js';
import type { LayerForm } from './layer-form.js';

type Disc = readonly [x: number, y: number, radius: number, fill: string];

const discs = (...all: Disc[]) =>
  svg`${all.map(([x, y, r, fill]) => svg`<circle cx=${x} cy=${y} r=${r} fill=${fill} />`)}`;

const BLUE = '#2F86C4';

const THUMBNAILS: Readonly<Record<Mode, SVGTemplateResult>> = {
  raw: svg`<path d="M26 9l13-4 5 12-9 9-11-5z" fill=${BLUE} opacity=".5" />
    ${discs([8, 9, 2.6, BLUE], [17, 14, 2.6, BLUE], [7, 21, 2.6, BLUE], [17, 25, 2.6, BLUE])}`,
  clusters: discs([15, 16, 11, BLUE], [37, 10, 6.5, BLUE], [35, 25, 4, BLUE]),
  choropleth: svg`<path d="M4 4h15l3 12-18 3z" fill="#BBD6EC" /><path d="M20 4h24v10l-21 2z" fill="#1D5A94" />
    <path d="M4 20l24-3.5 1 11.5H4z" fill="#3F87BF" /><path d="M29 16.4L44 15v13H30z" fill="#82B3DA" />`,
  categories: discs(
    [9, 10, 4, BLUE],
    [23, 8, 4, '#E69F00'],
    [38, 11, 4, '#009E73'],
    [13, 23, 4, '#009E73'],
    [27, 21, 4, BLUE],
    [39, 24, 4, '#CC79A7'],
  ),
  heatmap: discs(
    [20, 16, 13, '#FDE29A'],
    [35, 18, 9, '#FDE29A'],
    [20, 16, 9, '#FBB454'],
    [35, 18, 4.5, '#FBB454'],
    [20, 16, 5, '#C22F45'],
  ),
};

export function renderModePicker(form: LayerForm, chosen: Mode, choose: (mode: Mode) => void): TemplateResult {
  const renderMode = (mode: Mode) =>
    html`<label class="option" title=${form.say(`about.${mode}`)}>
      <input type="radio" name="mode" .checked=${live(mode === chosen)} @change=${() => choose(mode)} />
      <svg viewBox="0 0 48 32" aria-hidden="true">${THUMBNAILS[mode]}</svg>
      ${form.say(`mode.${mode}`)}
    </label>`;
  return html`<section class="stack">
    <div class="modes" role="radiogroup" aria-label=${form.say('mode')} aria-describedby="about-mode">
      ${modesFor(form.layer).map(renderMode)}
    </div>
    <p id="about-mode" class="hint">${form.say(`about.${chosen}`)}</p>
  </section>`;
}
