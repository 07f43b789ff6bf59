/**
 * The address of a portal, with a final slash, from any form that `NAME-domain` takes: a portal's short name, a host
 * with an optional path, a full address, or a path on the page's own host.
 */
export function portalAddress(domain: string): string {
  const stated = domain.trim().replace(/\/+$/, '');
  if (stated === '' || stated.startsWith('/') || /^https?:\/\//i.test(stated)) return `${stated}/`;
  if (/^(localhost|127\.0\.0\.1|\[::1\])(:|\/|$)/.test(stated)) return `http://${stated}/`;
  return /[.:]/.test(stated) ? `https://${stated}/` : `https://${stated}.opendatasoft.com/`;
}
