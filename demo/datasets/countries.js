// The world's countries, in English with their flags, and in Arabic.
import Papa from 'papaparse';
import { decimals, DISJUNCTIVE, FACET, field, packaged, unit } from './support.js';

const COUNTRIES = JSON.parse(packaged('world-countries/countries.json'));
const ARABIC_REGIONS = {
  Africa: 'أفريقيا',
  Americas: 'الأمريكتان',
  Antarctic: 'القارة القطبية الجنوبية',
  Asia: 'آسيا',
  Europe: 'أوروبا',
  Oceania: 'أوقيانوسيا',
};
const SOURCE = {
  publisher: 'Mohammed Le Doze and contributors',
  license: 'ODbL 1.0',
  license_url: 'https://opendatacommons.org/licenses/odbl/',
  references: 'https://github.com/mledoze/countries',
};

const flagName = ({ cca2 }) => `${cca2.toLowerCase()}.svg`;
/** The source writes -1 where it has no figure. */
const areaOf = ({ area }) => (area > 0 ? area : '');
const byName = (language) => (a, b) => a.name.localeCompare(b.name, language);

function countriesCsv() {
  const rows = COUNTRIES.map((country) => ({
    name: country.name.common,
    arabic_name: country.translations.ara.common,
    capital: country.capital.join(', '),
    region: [country.region, country.subregion].filter(Boolean).join('/'),
    languages: Object.values(country.languages).join(';'),
    area: areaOf(country),
    landlocked: country.landlocked,
    flag: `flags/${flagName(country)}`,
    position: country.latlng.join(),
  }));
  return Papa.unparse(rows.sort(byName('en')));
}

function arabicCountriesCsv() {
  const rows = COUNTRIES.map((country) => ({
    name: country.translations.ara.common,
    official_name: country.translations.ara.official,
    region: ARABIC_REGIONS[country.region],
    area: areaOf(country),
    position: country.latlng.join(),
  }));
  return Papa.unparse(rows.sort(byName('ar')));
}

/** By path, the further files that these datasets name. */
export const COUNTRY_FILES = [
  ['flags/LICENSE.txt', packaged('flag-icons/LICENSE')],
  ...COUNTRIES.map((country) => [`flags/${flagName(country)}`, packaged(`flag-icons/flags/4x3/${flagName(country)}`)]),
];

export const COUNTRY_DATASETS = [
  {
    file: 'data/countries.csv',
    make: countriesCsv,
    metas: {
      title: 'Countries and their flags',
      description: '<p>Countries and territories, with their capital, official languages, area and flag.</p>',
      ...SOURCE,
      attributions: 'Flags: flag-icons by Panayiotis Lipiridis, MIT licence',
      theme: 'Geography',
      keyword: ['countries', 'flags', 'world'],
    },
    attachments: [{ file: 'flags/LICENSE.txt', title: 'Licence of the flags' }],
    fields: [
      field('name', 'Name', 'text'),
      field('arabic_name', 'Name in Arabic', 'text'),
      field('capital', 'Capital', 'text'),
      field('region', 'Region', 'text', FACET, { name: 'hierarchical', args: ['/'] }),
      field('languages', 'Languages', 'text', FACET, { name: 'multivalued', args: [';'] }),
      field('area', 'Area', 'double', unit('km²')),
      field('landlocked', 'Landlocked', 'boolean', FACET),
      field('flag', 'Flag', 'file', { name: 'has_thumbnails' }),
      field('position', 'Position', 'geo_point_2d'),
    ],
  },
  {
    file: 'data/countries-arabic.csv',
    make: arabicCountriesCsv,
    metas: {
      title: 'دول العالم وأقاليمه',
      description: '<p>أسماء دول العالم وأقاليمه باللغة العربية، مع الاسم الرسمي والقارة والمساحة والموقع.</p>',
      ...SOURCE,
      language: 'ar',
      theme: 'Geography',
      keyword: ['countries', 'دول', 'العالم'],
    },
    fields: [
      field('name', 'الاسم', 'text'),
      field('official_name', 'الاسم الرسمي', 'text'),
      field('region', 'القارة', 'text', FACET, DISJUNCTIVE),
      field('area', 'المساحة (كم²)', 'double', decimals(0)),
      field('position', 'الموقع', 'geo_point_2d'),
    ],
  },
];
