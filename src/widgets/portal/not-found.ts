import { html, nothing, type TemplateResult } from 'lit';
import { CATALOG_PATH } from '../../protocol/pages.js';
import { translate } from '../../ui/translations.js';
import type { PageLinker } from '../context/page-links.js';
import { messages } from './messages.js';

/** What a portal shows at an address that names no page, or no dataset. */
export function renderNotFound(locale: string, linkTo: PageLinker, mayBeRestricted = false): TemplateResult {
  return html`<div class="state">
    <h1>${translate(locale, messages, 'notFound')}</h1>
    <p>${translate(locale, messages, 'notFoundAdvice')}</p>
    ${mayBeRestricted ? html`<p>${translate(locale, messages, 'maybeRestricted')}</p>` : nothing}
    <a class="button" href=${linkTo(CATALOG_PATH)}>${translate(locale, messages, 'toCatalog')}</a>
  </div>`;
}
