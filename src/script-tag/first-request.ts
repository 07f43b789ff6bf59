import { WHOLE_DESCRIPTION, datasetApiPath } from '../client/dataset-address.js';
import { portalAddress } from '../client/domain.js';
import type { PageSettings } from '../widgets/context/sources.js';

/** With any of these, the request is another one, or none is made. */
const UNUSUAL_SETTING = /(apikey|source|src|portal|schema)$/;

/**
 * The address at which a dataset context will ask a portal for its description, if its markup makes that plain. It must
 * be the client's address to the letter, or the browser asks twice.
 */
export function descriptionAddress(context: Element, page: PageSettings): string | undefined {
  const names = context.getAttributeNames();
  const name = names.find((other) => other.endsWith('dataset'));
  if (!name || names.some((other) => UNUSUAL_SETTING.test(other))) return undefined;
  const id = context.getAttribute(name)!;
  const stated = context.getAttribute(name.replace(/dataset$/, 'domain')) ?? context.getAttribute('domain');
  const domain = stated ?? (page.portal ? undefined : page.domain);
  if (!domain || /[^\w@:/.-]/.test(id + domain)) return undefined;
  const locale = context.closest('[lang]')?.getAttribute('lang') || navigator.language;
  const lang = locale.toLowerCase().replace(/[-_].*/, '');
  return `${portalAddress(domain)}${datasetApiPath(id)}?${new URLSearchParams({ ...WHOLE_DESCRIPTION, lang })}`;
}
