import { css, html, nothing, type TemplateResult } from 'lit';
import { hasAccounts } from '../../protocol/account.js';
import { CATALOG_PATH } from '../../protocol/pages.js';
import { formatPath } from '../../ui/facet-labels.js';
import { formatDate, formatNumber } from '../../ui/format.js';
import { icon } from '../../ui/icon.js';
import { DOWNLOAD } from '../../ui/icons.js';
import { linkTarget } from '../../ui/links.js';
import { sanitized } from '../../ui/sanitize.js';
import { textsOf } from '../catalog/metas.js';
import type { DatasetContext, OpenDataset } from '../context/dataset-context.js';
import type { PageLinker } from '../context/page-links.js';
import type { DatasetText } from './messages.js';
import { KNOWN_METAS, labelFromName, listMetadata, type MetadataEntry } from './metadata.js';

const ISO_DATE = /^\d{4}-\d\d-\d\d(T|$)/;

export const informationStyles = css`
  .description {
    overflow-x: auto;
    inline-size: fit-content;
    max-inline-size: min(100%, 50em);
    margin-block-end: 1.2em;
    font-size: 1.05em;
    line-height: 1.55;
    overflow-wrap: anywhere;
  }

  .description > * {
    margin-block: 0 0.7em;
  }

  .description > :last-child {
    margin-block-end: 0;
  }

  .description :is(h1, h2, h3, h4) {
    font-size: 1.05em;
  }

  .description :is(img, video) {
    max-inline-size: 100%;
    block-size: auto;
  }

  .metadata {
    display: grid;
    grid-template-columns: fit-content(38%) minmax(0, 1fr);
    gap: 0.55em clamp(1em, 3cqi, 2.5em);
    align-items: baseline;
    margin: 0;
  }

  .metadata dt {
    color: var(--_muted);
  }

  .metadata dd {
    margin: 0;
    overflow-wrap: anywhere;
  }

  .section {
    margin-block-start: 1.3em;
    padding-block-start: 1em;
    border-block-start: 1px solid var(--_border);
  }

  .section > summary {
    margin-block-end: 0.4em;
    font-size: 1.05em;
    font-weight: 600;
    cursor: pointer;
  }

  .attachments {
    margin: 0;
    padding: 0;
    list-style: none;
  }
`;

export interface Information {
  readonly context: DatasetContext;
  readonly opened: OpenDataset;
  readonly text: DatasetText;
  readonly linkTo: PageLinker | undefined;
}

/** The Information tab: the description, the metadata, the attachments and the schema. */
export function renderInformation(information: Information): TemplateResult {
  const { context, opened, text, linkTo } = information;
  const { dataset, api } = opened;
  const description = textsOf(dataset.metas.description).join(' ');
  const renderSection = (title: string, body: unknown) =>
    html`<details class="section" open>
      <summary>${title}</summary>
      ${body}
    </details>`;
  const attachments = (dataset.attachments ?? []).map(
    ({ id, title }) =>
      html`<li>
        <a class="button quiet" href=${api.attachmentUrl(id)}>${icon(DOWNLOAD)}<bdi>${title || id}</bdi></a>
      </li>`,
  );
  return html`${
      description &&
      html`<div class="description" part="description" dir="auto">
        ${sanitized(description, { base: linkTo?.('./') })}
      </div>`
    }
    <dl class="metadata" part="metadata">${listMetadata(dataset).map((entry) => renderEntry(entry, information))}</dl>
    ${
      attachments.length > 0
        ? renderSection(
            text.say('attachments'),
            html`<ul class="attachments">
              ${attachments}
            </ul>`,
          )
        : nothing
    }
    ${
      dataset.fields.length > 0
        ? renderSection(text.say('schema'), html`<ods-dataset-schema .context=${context}></ods-dataset-schema>`)
        : nothing
    }
    ${hasAccounts(dataset) ? renderSection(text.say('reuses'), html`<ods-reuses .context=${context}></ods-reuses>`) : nothing}`;
}

function renderEntry({ name, values }: MetadataEntry, information: Information): TemplateResult {
  const { text, linkTo } = information;
  const known = KNOWN_METAS.find((other) => other === name);
  const renderChip = (value: string) => {
    const href = linkTo?.(CATALOG_PATH, new URLSearchParams({ [`refine.${name}`]: value }).toString());
    return html`<li><a class="chip" dir="auto" href=${href ?? nothing}>${value}</a></li>`;
  };
  const renderListed = (value: string, index: number) =>
    html`${index > 0 ? ', ' : ''}<bdi>${renderMeta(name, value, information)}</bdi>`;
  return html`<dt>${known ? text.say(`meta.${known}`) : labelFromName(name)}</dt>
    <dd>
      ${
        name === 'theme' || name === 'keyword'
          ? html`<ul class="chips">
              ${values.map(renderChip)}
            </ul>`
          : values.map(renderListed)
      }
    </dd>`;
}

function renderMeta(name: string, value: string, { opened, text: { locale } }: Information): unknown {
  if (name === 'datasetid') return html`<code>${value}</code>`;
  if (name === 'download_count') return formatNumber(Number(value), locale);
  if (name === 'language') return formatPath(value, { name, label: name, type: 'text' }, 'catalog', locale);
  if (ISO_DATE.test(value)) return formatDate(value.slice(0, 10), locale);
  const stated = name === 'license' ? textsOf(opened.dataset.metas.license_url)[0] : undefined;
  const href = linkTarget(stated ?? value);
  return href ? html`<a href=${href} target="_blank" rel="noopener noreferrer">${value}</a>` : value;
}
