import { expect, it } from 'vitest';
import { pageHtml } from '../../../src/cli/site/page-html.js';
import { parseSiteSettings } from '../../../src/cli/site/site-settings.js';

const dataset = {
  datasetid: 'trees',
  fields: [{ name: 'h', label: 'Height', type: 'int' as const }],
  metas: {
    title: 'Trees </script><script>alert(1)</script>',
    description: '<p>Oaks &amp; <b>elm</b>s&#x21;</p><style>p{}</style><p>3 < 4</p>',
    publisher: 'City',
    keyword: 'nature',
  },
};
const site = {
  title: 'Town "A"',
  settings: {},
  datasets: [dataset],
  isStatic: true,
  filesOf: () => [{ contentUrl: 't.csv' }],
};

it('describes a dataset to search engines, with its text made harmless', () => {
  const html = pageHtml(site, 'explore/dataset/trees/map/', dataset);
  expect(html.match(/<script/g)).toHaveLength(2);
  expect(html).toContain('<title>Trees &lt;/script&gt;');
  expect(JSON.parse(/ld\+json">(.*?)<\/script>/.exec(html)[1])).toMatchObject({
    '@type': 'Dataset',
    name: dataset.metas.title,
    description: 'Oaks & elms! 3 < 4',
    keywords: ['nature'],
    publisher: { name: 'City' },
    distribution: [{ contentUrl: '../../../../t.csv' }],
  });
});

it('writes only relative addresses, and mirrors an Arabic portal', () => {
  const settings = { language: 'ar', logo: 'art/Crest.PNG', links: [{ label: 'About', url: 'about/' }] };
  const html = pageHtml({ ...site, settings }, 'explore/');
  expect(html).toContain('<html lang="ar" dir="rtl">');
  const addresses = [...html.matchAll(/(?:href|src|base|data-[\w-]+)="([^"]*)"/g)].map(([, address]) => address);
  expect(addresses).toEqual(expect.arrayContaining(['../portal-logo.png', '../about/', '../explore/dataset/trees/']));
  expect(addresses.filter((address) => !address.startsWith('../'))).toEqual([]);
});

it.each([
  [{ accent: 'red;}' }, 'site.accent: Expected a colour'],
  [{ links: [{ label: 'a', url: 'javascript:alert(1)' }] }, 'site.links.0.url: Expected a web or mail address'],
  [{ language: '"><b>' }, 'site.language: Expected a language tag'],
  [{ colour: '#fff' }, 'site.colour: There is no such setting'],
])('refuses the settings %j', (settings, message) => {
  expect(() => parseSiteSettings(settings)).toThrow(message);
});
