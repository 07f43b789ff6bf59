import { css, html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { RecordsFormat } from '../../client/calls.js';
import { isGeographic } from '../../protocol/fields.js';
import { Query } from '../../protocol/query.js';
import { define, OdsElement } from '../../ui/element.js';
import { icon } from '../../ui/icon.js';
import { DOWNLOAD } from '../../ui/icons.js';
import { Localize } from '../../ui/localize.js';
import { plainText } from '../../ui/sanitize.js';
import { textsOf } from '../catalog/metas.js';
import type { OpenDataset } from '../context/dataset-context.js';
import { shareableQuery } from '../share/shareable-query.js';
import { messages } from './messages.js';

const FLAT: readonly RecordsFormat[] = ['csv', 'json', 'xls'];
const GEOGRAPHIC: readonly RecordsFormat[] = ['geojson', 'shp', 'kml'];
const NAMES = { csv: 'CSV', json: 'JSON', xls: 'Excel', geojson: 'GeoJSON', shp: 'Shapefile', kml: 'KML' };

/** The most records that a format takes. */
const LIMITS: Readonly<Partial<Record<RecordsFormat, number>>> = { xls: 1_048_575 };

/** Opendatasoft's portals cap Shapefiles, though our backend does not. */
const PORTAL_SHAPEFILE_LIMIT = 50_000;

const styles = css`
  h2 {
    margin: 0 0 0.4em;
    font-size: 1.05em;
    font-weight: 600;
  }

  ul {
    margin: 0 0 1.4em;
    padding: 0;
    list-style: none;
  }

  li,
  .links {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em;
    align-items: center;
  }

  li {
    padding-block: 0.65em;
    border-block-start: 1px solid var(--_border);
  }

  .about {
    flex: 1 1 16em;
  }

  b {
    font-weight: 600;
  }

  p {
    margin: 0;
    color: var(--_muted);
    font-size: 0.93em;
  }

  .button.selection {
    border-color: var(--_accent);
    background: var(--_tint);
  }

  .button .icon {
    color: var(--_accent);
  }

  [aria-busy] {
    opacity: 0.6;
    cursor: progress;
  }
`;

/** The Export tab: every format that applies, for the whole dataset and for the selected records. */
class ExportList extends OdsElement {
  static override styles = [OdsElement.styles, styles];

  /** The dataset, with the query of the selection. */
  @property({ attribute: false }) opened?: OpenDataset;
  /** How many records are selected. */
  @property({ attribute: false }) count?: number;
  @property({ attribute: false }) isRemote = false;

  readonly #text = new Localize(this, messages);

  protected override render(): unknown {
    const { opened } = this;
    if (!opened) return nothing;
    const { dataset, api } = opened;
    const renderFormat = (format: RecordsFormat) => this.#renderFormat(format, opened);
    const alternatives = (dataset.alternative_exports ?? []).map(({ id, title, description }) => {
      const href = api.attachmentUrl(id, 'alternative_exports');
      return renderRow(
        title,
        plainText(description ?? ''),
        this.#renderLink(href, this.#text.say('export.download'), title),
      );
    });
    const [license] = textsOf(dataset.metas.license);
    return html`${this.#renderGroup('flat', FLAT.map(renderFormat))}
    ${this.#renderGroup('geographic', dataset.fields.some(isGeographic) ? GEOGRAPHIC.map(renderFormat) : [])}
    ${this.#renderGroup('alternative', alternatives)}
    ${license ? html`<p>${this.#text.say('export.license', { license })}</p>` : nothing}`;
  }

  #renderGroup(name: 'flat' | 'geographic' | 'alternative', rows: readonly TemplateResult[]): unknown {
    if (rows.length === 0) return nothing;
    return html`<h2>${this.#text.say(`export.${name}`)}</h2>
      <ul>
        ${rows}
      </ul>`;
  }

  #renderFormat(format: RecordsFormat, { api, dataset, query }: OpenDataset): TemplateResult {
    const limit = LIMITS[format] ?? Infinity;
    const { count = 0 } = this;
    const params = { use_labels_for_header: format === 'xls' || undefined };
    const renderScope = (scope: Query, label: string, isSelection: boolean) =>
      this.#renderLink(api.downloadUrl({ format, query: scope, params }), label, NAMES[format], isSelection);
    const fitsWhole = (dataset.metas.records_count ?? 0) <= limit;
    const hasSelection = query.filters.length > 0 && count > 0 && count <= limit;
    const mayBeCut = format === 'shp' && this.isRemote && (dataset.metas.records_count ?? 0) > PORTAL_SHAPEFILE_LIMIT;
    const about = [
      this.#text.say(`about.${format}`),
      fitsWhole ? '' : this.#text.say('export.tooMany', { limit }),
      mayBeCut ? this.#text.say('export.mayBeCut', { limit: PORTAL_SHAPEFILE_LIMIT }) : '',
    ];
    const whole = Query.from({ timezone: query.get('timezone') });
    return renderRow(NAMES[format], about.join(' '), [
      hasSelection ? renderScope(shareableQuery(query), this.#text.say('export.selected', { count }), true) : nothing,
      fitsWhole ? renderScope(whole, this.#text.say('export.whole'), false) : nothing,
    ]);
  }

  /** It has no `download` attribute, with which some browsers would pass the service worker by. */
  #renderLink(href: string, scope: string, format: string, isSelection = false): TemplateResult {
    const label = this.#text.say('export.of', { scope, format });
    return html`<a class=${isSelection ? 'button selection' : 'button'} href=${href} rel="nofollow" aria-label=${label}
      >${icon(DOWNLOAD)}${scope}</a
    >`;
  }
}

function renderRow(name: string, about: string, links: unknown): TemplateResult {
  return html`<li>
    <div class="about">
      <b><bdi>${name}</bdi></b>
      <p>${about}</p>
    </div>
    <div class="links">${links}</div>
  </li>`;
}

define('ods-export-list', ExportList);
