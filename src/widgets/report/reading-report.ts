import { css, html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { ApiError } from '../../protocol/errors.js';
import type { Reading, ReadingReport, ReadingWarning } from '../../protocol/reading.js';
import { flag } from '../../ui/attributes.js';
import { dialogStyles, renderDialog } from '../../ui/dialog.js';
import { OdsElement } from '../../ui/element.js';
import { ALERT, icon } from '../../ui/icon.js';
import { Localize } from '../../ui/localize.js';
import { renderEmpty, renderError, renderLoading, stateStyles } from '../../ui/states.js';
import { typeLabel } from '../../ui/type-label.js';
import { ContextConsumer, type ContextReference } from '../context/context-consumer.js';
import { ContextTask } from '../context/context-task.js';
import type { DatasetContext } from '../context/dataset-context.js';
import { messages } from './messages.js';

type Finished = Extract<Reading, { state: 'ready' }>;

const styles = css`
  dialog {
    font-size: max(1em, 0.9375rem);
  }

  dl {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em 2em;
    margin: 0;
  }

  dt,
  th,
  small {
    color: var(--_muted);
    font-size: 0.875em;
    font-weight: normal;
  }

  dd {
    margin: 0;
  }

  dd,
  td,
  li {
    overflow-wrap: anywhere;
  }

  ul {
    margin: 1em 0;
    padding: 0;
    list-style: none;
  }

  li {
    margin-block: 0.5em;
    padding: 0.5em 0.75em;
    border-inline-start: 3px solid var(--_accent);
    background: var(--_subtle);
  }

  strong,
  small {
    display: block;
  }

  table {
    inline-size: 100%;
    border-collapse: collapse;
  }

  th,
  td {
    padding-block: 0.3em;
    padding-inline: 0 1em;
    border-block-end: 1px solid var(--_border);
    text-align: start;
  }
`;

/**
 * Tells how a data file was read: its encoding, separator and header line, the type of each column, and whatever had
 * to be assumed or left out.
 * @tag ods-reading-report
 */
export class OdsReadingReport extends OdsElement {
  static override styles = [OdsElement.styles, stateStyles, dialogStyles, styles];

  /** The name of a dataset context. The nearest by default. */
  @property() context: ContextReference;
  /** Shows only a button that opens the report, and nothing at all if there is no warning. */
  @property({ converter: flag() }) compact = false;

  @state() private isOpen = false;

  readonly #text = new Localize(this, messages);
  readonly #consumer = new ContextConsumer(this, () => this.context, { type: 'dataset' });
  readonly #reading = new ContextTask(this, this.#consumer, { key: () => null, load: loadReading });

  protected override render(): TemplateResult | typeof nothing {
    const { value: reading, error, isLoading, retry } = this.#reading;
    const { locale } = this.#text;
    if (this.compact) return reading?.report.warnings.length ? this.#renderButton(reading) : nothing;
    if (error) return renderError(locale, error, retry);
    if (reading) return this.#renderReport(reading);
    return isLoading ? renderLoading(locale, this.#consumer.first?.progress) : renderEmpty(this.#text.say('noReport'));
  }

  #renderButton(reading: Finished) {
    const dialog = () =>
      renderDialog(this.#text.locale, {
        title: this.#text.say('title'),
        body: this.#renderReport(reading),
        onClose: () => (this.isOpen = false),
      });
    return html`<button class="button quiet" aria-haspopup="dialog" @click=${() => (this.isOpen = true)}>
        ${icon(ALERT)} ${this.#text.say('notes', { count: reading.report.warnings.length })}
      </button>
      ${this.isOpen ? dialog() : nothing}`;
  }

  #renderReport({ file, report }: Finished) {
    const { format, encoding, headerLine, rows, warnings } = report;
    const separator = report.separator === '\t' ? this.#text.say('tab') : report.separator;
    const facts = { file, format, encoding, separator, headerLine, rows };
    const renderFact = (key: keyof typeof facts) =>
      facts[key] === undefined
        ? nothing
        : html`<div>
            <dt>${this.#text.say(key)}</dt>
            <dd><bdi>${facts[key].toLocaleString(this.#text.locale)}</bdi></dd>
          </div>`;
    return html`<dl>${(Object.keys(facts) as (keyof typeof facts)[]).map(renderFact)}</dl>
      ${
        warnings.length > 0
          ? html`<ul>
                ${warnings.map((warning) => this.#renderWarning(warning, report))}
              </ul>
              <p><small>${this.#text.say('whereToSet')}</small></p>`
          : html`<p>${this.#text.say('noNotes')}</p>`
      }
      ${this.#renderFields(report)}`;
  }

  #renderWarning({ message, field, lines = [] }: ReadingWarning, { fields }: ReadingReport) {
    const column = fields.find(({ name }) => name === field)?.label;
    const place = this.#text.say('lines', { count: lines.length, lines: lines.join(', ') });
    return html`<li>
      ${column ? html`<strong><bdi>${column}</bdi></strong>` : nothing}
      <bdi>${message}</bdi> ${lines.length > 0 ? html`<small>${place}</small>` : nothing}
    </li>`;
  }

  #renderFields({ fields }: ReadingReport) {
    return html`<table>
      <tr>
        ${(['column', 'name', 'type'] as const).map((key) => html`<th scope="col">${this.#text.say(key)}</th>`)}
      </tr>
      ${fields.map(
        ({ label, name, type }) =>
          html`<tr>
            <td><bdi>${label}</bdi></td>
            <td><code>${name}</code></td>
            <td>${typeLabel(type, this.#text.locale)}</td>
          </tr>`,
      )}
    </table>`;
  }
}

/** Gives nothing on a portal that is not served by this project. */
async function loadReading(context: DatasetContext, signal: AbortSignal): Promise<Finished | undefined> {
  const { client, api } = await context.open();
  // A dataset that is fully described is not read until its records are asked for.
  await api.search({ rows: 0, signal });
  const readings = await client.readings({ signal }).catch((error: unknown) => {
    if (error instanceof ApiError && context.source.kind === 'domain') return [];
    throw error;
  });
  const own = readings.find(({ datasetid }) => datasetid === api.id);
  return own?.state === 'ready' ? own : undefined;
}
