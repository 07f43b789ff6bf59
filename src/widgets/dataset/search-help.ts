import { css, html, type TemplateResult } from 'lit';
import type { Field } from '../../protocol/dataset.js';
import { isGeographic, isNumeric, isTemporal } from '../../protocol/fields.js';
import type { DatasetText } from './messages.js';

export const searchHelpStyles = css`
  .help {
    margin-block-end: 0.6em;
    font-size: 0.9em;
  }

  .help summary {
    inline-size: fit-content;
    padding-block: 0.25em;
    color: var(--_accent);
    cursor: pointer;
  }

  .help dl {
    margin: 0.2em 0 0;
    padding: 0.7em 0.8em 0.2em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
    overflow-wrap: anywhere;
  }

  .help dd {
    margin: 0 0 0.55em;
    color: var(--_muted);
  }
`;

/** The query language in a few examples, written with the dataset's own fields. */
export function renderSearchHelp(text: DatasetText, fields: readonly Field[]): TemplateResult {
  const [word, other] = [text.say('help.word'), text.say('help.otherWord')];
  const textual = fields.find(({ type }) => type === 'text')?.name;
  const [number, date] = [fields.find(isNumeric)?.name, fields.find(isTemporal)?.name];
  const examples = [
    ['words', `${word} ${other}`],
    ['phrase', `"${word} ${other}"`],
    ['logic', `${word} OR ${other}`],
    ['without', `${word} AND NOT ${other}`],
    ['field', textual && `${textual}:${word}`],
    ['exact', textual && `#exact(${textual},"${word}")`],
    ['compare', number && `${number} >= 10`],
    ['period', date && `${date}:[2015 TO 2018/06]`],
    ['recent', date && `${date} > #now(days=-7)`],
    ['empty', textual && `#null(${textual})`],
    ['distance', fields.some(isGeographic) && '#distance("48.86,2.33",1000)'],
  ] as const;
  return html`<details class="help" slot="help">
    <summary>${text.say('help')}</summary>
    <dl>
      ${examples
        .filter(([, example]) => example)
        .map(
          ([name, example]) =>
            html`<dt><code dir="ltr">${example}</code></dt>
              <dd>${text.say(`help.${name}`)}</dd>`,
        )}
    </dl>
  </details>`;
}
