import { extname } from 'node:path/posix';
import type { Dataset } from '../../protocol/dataset.js';
import { datasetPath, matchPage } from '../../protocol/pages.js';
import { isRightToLeft } from '../../ui/translations.js';
import { titleOf } from '../../widgets/catalog/metas.js';
import { escapeAttribute as escape, tag } from '../../widgets/share/markup.js';
import { datasetMarkup, summaryOf, type Distribution } from './schema-org.js';
import type { SiteSettings } from './site-settings.js';

export const STYLESHEET = 'portal.css';
/** Where the map that Map Builder opens with is published. */
const FIRST_MAP = 'portal-map.json';
const TRANSLATIONS = 'portal-translations.json';

const DEFAULT_ACCENT = '#1a5dab';
const LONGEST_SUMMARY = 300;

export interface Site {
  readonly title: string;
  readonly settings: SiteSettings;
  readonly datasets: readonly Dataset[];
  /** Whether the backend runs in the visitor's browser, rather than on the server that gives the pages. */
  readonly isStatic: boolean;
  /** Whether visitors can sign in, and whether this one has to first. */
  readonly accounts?: 'optional' | 'required';
  /** A dataset's files, each at a web address or at a path from the portal's base. */
  readonly filesOf: (dataset: Dataset) => readonly Distribution[];
}

function logoPath({ logo }: SiteSettings): string | undefined {
  return logo && `portal-logo${extname(logo).toLowerCase()}`;
}

/** The files of the folder that the settings name, by the path at which each is published. */
export function publishedFiles(settings: SiteSettings): Map<string, string> {
  const files = new Map<string, string>();
  if (settings.map) files.set(FIRST_MAP, settings.map);
  if (settings.translations) files.set(TRANSLATIONS, settings.translations);
  if (settings.logo) files.set(logoPath(settings)!, settings.logo);
  return files;
}

export function stylesheet({ accent }: SiteSettings): string {
  // The light tint keeps the publisher's colour readable on a dark page.
  const theme = accent ? `\n  --ods-accent: light-dark(${accent}, color-mix(in oklab, ${accent} 40%, white));` : '';
  return `:root {${theme}
  font-family: system-ui, sans-serif;
  color-scheme: light dark;
  background: light-dark(#f7f9fb, #1e2631);
}
:root.embedded { color-scheme: light; }
:root:not(.embedded) { overflow-y: scroll; }
body { margin: 0; }
ods-portal { min-height: 100dvh; }
ods-portal:not(:defined) > [slot] { display: none; }
noscript > * { margin: 1rem 2rem; }
`;
}

/** The HTML at one of the portal's paths. Every address in it is relative, so that the site works wherever it is put. */
export function pageHtml(site: Site, path: string, dataset?: Dataset): string {
  const { settings, isStatic } = site;
  const root = '../'.repeat(path.split('/').length - 1) || './';
  const locate = (address: string) => (/^([a-z]+:|\/)/i.test(address) ? address : root + address);
  const kind = matchPage(path)?.kind;
  const isEmbedded = kind === 'embed' || kind === 'map-embed';
  const language = settings.language ?? 'en';
  const logo = logoPath(settings);
  const files = dataset ? site.filesOf(dataset).map((file) => ({ ...file, contentUrl: locate(file.contentUrl) })) : [];
  const summary = (dataset ? summaryOf(dataset) : settings.description)?.slice(0, LONGEST_SUMMARY);
  const title = dataset ? `${titleOf(dataset)} · ${site.title}` : site.title;

  const head = [
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${escape(title)}</title>`,
    `<meta property="og:title" content="${escape(title)}">`,
    summary && `<meta name="description" property="og:description" content="${escape(summary)}">`,
    (isEmbedded || kind === 'download' || kind === 'account') && '<meta name="robots" content="noindex">',
    `<link rel="icon" href="${escape(logo ? locate(logo) : plainIcon(settings.accent))}">`,
    `<link rel="stylesheet" href="${root}${STYLESHEET}">`,
    dataset && kind === 'dataset' && linkedData(datasetMarkup(dataset, site.title, files)),
    tag('script', {
      src: `${root}open-data-widgets.js`,
      'data-translations': settings.translations && root + TRANSLATIONS,
      ...(isStatic && { 'data-portal': `${root}portal.json`, 'data-service-worker': `${root}service-worker.js` }),
    }),
  ];
  const slotted = [
    logo && `<img slot="logo" src="${locate(logo)}" alt="">`,
    ...(settings.links ?? []).map(
      ({ label, url }) => `<a slot="links" href="${escape(locate(url))}">${escape(label)}</a>`,
    ),
    settings.description && `<p slot="intro"><bdi>${escape(settings.description)}</bdi></p>`,
    settings.footer && `<footer slot="footer"><bdi>${escape(settings.footer)}</bdi></footer>`,
  ];
  const attributes = {
    name: site.title,
    base: root,
    domain: isStatic ? undefined : root,
    accounts: site.accounts,
    facets: settings.facets?.join(),
    catalogs: settings.catalogs?.join(),
    map: settings.map && root + FIRST_MAP,
  };
  const links = dataset
    ? files.map(({ contentUrl, encodingFormat }) => listedLink(contentUrl, encodingFormat ?? contentUrl))
    : (kind === 'catalog' ? site.datasets : []).map((one) =>
        listedLink(root + datasetPath(one.datasetid), titleOf(one)),
      );

  return `<!doctype html>
<html lang="${language}"${isRightToLeft(language.toLowerCase()) ? ' dir="rtl"' : ''}${isEmbedded ? ' class="embedded"' : ''}>
<head>
${present(head).join('\n')}
</head>
<body>
<noscript><h1>${escape(title)}</h1><p>${escape(summary ?? '')}</p><ul>${links.join('')}</ul></noscript>
${tag('ods-portal', attributes, present(slotted))}
</body>
</html>
`;
}

const present = (lines: readonly (string | false | undefined)[]) =>
  lines.filter((line): line is string => Boolean(line));

const listedLink = (href: string, label: string) => `<li><a href="${escape(href)}">${escape(label)}</a></li>`;

/** No `<` is left by which a publisher's text could end the element. */
function linkedData(value: object): string {
  return `<script type="application/ld+json">${JSON.stringify(value).replaceAll('<', '\\u003c')}</script>`;
}

function plainIcon(accent = DEFAULT_ACCENT): string {
  const layers = `<path d='M12 3l9 5-9 5-9-5zM3 12l9 5 9-5M3 16l9 5 9-5' fill='none' stroke='${accent}' stroke-width='2'/>`;
  return `data:image/svg+xml,${encodeURIComponent(`<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 24 24'>${layers}</svg>`)}`;
}
