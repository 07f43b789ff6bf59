import { html, nothing, type TemplateResult } from 'lit';
import { isNumeric } from '../../protocol/fields.js';
import { CLOSE, icon } from '../../ui/icon.js';
import { CHART_FUNCTIONS, CHART_TYPES, showsSpread, type SerieConfig } from '../chart/config/config.js';
import { DEFAULT_COLORS } from '../chart/data/colors.js';
import { checkbox, colorInput, fieldChoices, numberInput, select, type Choice, type Editing } from './controls.js';
import { editSerie, hasManyColors } from './edits.js';

const PALETTES = [
  'default',
  'range-Dark2',
  'range-Set2',
  'range-Blues',
  'range-Greens',
  'range-OrRd',
  'range-Viridis',
] as const;

type Edit = (change: Partial<SerieConfig>) => void;

/** The controls for one series. */
export function renderSerieControls(editing: Editing, index: number, onRemove: () => void): TemplateResult {
  const { chart, dataset, say, apply } = editing;
  const { charts } = chart.queries[0]!;
  const serie = charts[index]!;
  const edit: Edit = (change) => apply(editSerie(chart, index, change, dataset));
  const numbers = dataset.fields.filter(isNumeric);
  const types = CHART_TYPES.filter((type) => numbers.length > 0 || !showsSpread(type));
  const functions = CHART_FUNCTIONS.filter((func) => numbers.length > 0 || func === 'COUNT' || func === 'CONSTANT');
  const isSpread = showsSpread(serie.type);
  const func = isSpread ? 'spread' : (serie.func ?? 'COUNT');
  const funcChoices = (isSpread ? ['spread' as const] : functions).map((name): Choice => [name, say(`func.${name}`)]);
  const number = index + 1;

  const percentile = numberInput(say('percentile'), serie.subsets ?? 50, { min: 0, max: 100 }, (subsets) =>
    edit({ subsets }),
  );
  const typeChoices = types.map((type): Choice => [type, say(`type.${type}`)]);
  return html`<div class="row serie" role="group" aria-label=${say('series', { number })}>
    ${select(say('type'), serie.type ?? 'column', typeChoices, (type) => edit({ type }))}
    ${select(say('function'), func, funcChoices, (chosen) => edit({ func: chosen }))}
    ${
      func === 'CONSTANT'
        ? numberInput(say('constant'), Number(serie.yAxis), {}, (value) => edit({ yAxis: String(value) }))
        : select(say('field'), serie.yAxis ?? '', func === 'COUNT' ? [] : fieldChoices(numbers), (yAxis) =>
            edit({ yAxis }),
          )
    }
    ${func === 'QUANTILES' ? percentile : nothing} ${renderColor(editing, index, edit)}
    <div class="options">
      ${checkbox(say('cumulative'), serie.cumulative, (cumulative) => edit({ cumulative }))}
      ${checkbox(say('displayValues'), serie.displayValues, (displayValues) => edit({ displayValues }))}
      <button
        type="button"
        class="button quiet"
        aria-label=${say('remove', { number })}
        title=${say('remove', { number })}
        ?hidden=${charts.length === 1}
        @click=${onRemove}
      >
        ${icon(CLOSE)}
      </button>
    </div>
  </div>`;
}

function renderColor({ chart, say }: Editing, index: number, edit: Edit) {
  const query = chart.queries[0]!;
  const serie = query.charts[index]!;
  const { color = 'default' } = serie;
  if (!hasManyColors(query, serie)) {
    const shown = /^#[\da-f]{6}$/i.test(color) ? color : DEFAULT_COLORS[index % DEFAULT_COLORS.length]![0];
    return colorInput(say('color'), shown, (chosen) => edit({ color: chosen }));
  }
  const choices = PALETTES.map((name): Choice => [name, say(`palette.${name}`)]);
  if (!choices.some(([name]) => name === color)) choices.push([color, say('palette.own')]);
  return select(say('palette'), color, choices, (chosen) => edit({ color: chosen === 'default' ? undefined : chosen }));
}
