import * as v from 'valibot';
import { ApiError } from '../../protocol/errors.js';

const isLanguage = (tag: string) => /^[a-z]{2,3}(-[a-z0-9]{2,8})*$/i.test(tag);
const isSafeAddress = (address: string) => /^(https?:\/\/|mailto:|[^:]*$)/i.test(address);

const Link = v.strictObject({
  label: v.string(),
  url: v.pipe(v.string(), v.check(isSafeAddress, 'Expected a web or mail address, or a path')),
});

const Site = v.strictObject({
  description: v.optional(v.string()),
  footer: v.optional(v.string()),
  language: v.optional(v.pipe(v.string(), v.check(isLanguage, 'Expected a language tag such as "en" or "ar-QA"'))),
  translations: v.optional(v.pipe(v.string(), v.endsWith('.json', 'Expected a JSON file of translations'))),
  accent: v.optional(v.pipe(v.string(), v.regex(/^#([\da-f]{3}){1,2}$/i, 'Expected a colour such as "#1a5dab"'))),
  logo: v.optional(v.pipe(v.string(), v.regex(/\.(svg|png|jpe?g|webp)$/i, 'Expected an SVG, PNG, JPEG or WebP file'))),
  links: v.optional(v.array(Link)),
  facets: v.optional(v.array(v.string())),
  catalogs: v.optional(v.array(v.string())),
  map: v.optional(v.pipe(v.string(), v.endsWith('.json', 'Expected a JSON file from Map Builder'))),
});

/** The `site` of a portal.json: how the portal's pages look. */
export type SiteSettings = v.InferOutput<typeof Site>;

export function parseSiteSettings(stated: unknown = {}): SiteSettings {
  const result = v.safeParse(Site, stated);
  if (result.success) return result.output;
  const [issue] = result.issues;
  const place = ['site', v.getDotPath(issue)].filter(Boolean).join('.');
  const problem = issue.expected === 'never' ? 'There is no such setting' : issue.message;
  throw new ApiError('settings', `portal.json, ${place}: ${problem}.`);
}
