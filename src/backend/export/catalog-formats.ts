import { allRows } from '../query/rows.js';
import { catalogSheet } from '../table/catalog-table.js';
import { parseMetadataDate } from '../table/metadata.js';
import { plainText } from '../table/plain-text.js';
import type { CatalogExport, Export } from './export.js';
import type { Feed } from './feeds.js';
import { FORMATS, type ExportFormat } from './formats.js';
import { catalogPageUrl, datasetPageUrl } from './links.js';

type CatalogFormat = ExportFormat<CatalogExport>;

/** Writes the catalog as a dataset's records are, with a row for each dataset. */
function asSheet(format: ExportFormat): CatalogFormat {
  const recordsOf = ({ datasets, ...job }: CatalogExport): Export => {
    const table = catalogSheet(datasets);
    const { fields } = table;
    const description = { datasetid: 'catalog', metas: {}, fields };
    return { ...job, dataset: { table, description }, fields, rows: allRows(table) };
  };
  return {
    ...format,
    async load() {
      const write = await format.load();
      return (job) => write(recordsOf(job));
    },
  };
}

function asFeed(format: ExportFormat, writer: 'writeRss' | 'writeAtom'): CatalogFormat {
  return {
    ...format,
    async load() {
      const write = (await import('./feeds.js'))[writer];
      return (job) => write(feedOf(job));
    },
  };
}

function feedOf({ title, datasets, baseUrl }: CatalogExport): Feed {
  const entries = datasets.map(({ datasetid, metas }) => ({
    title: metas.title ?? datasetid,
    link: datasetPageUrl(baseUrl, datasetid),
    lines: [plainText(metas.description ?? '')],
    updated: new Date(parseMetadataDate(metas.modified ?? '')),
  }));
  const updated = new Date(Math.max(...entries.map((entry) => entry.updated.getTime() || -Infinity)));
  return { title, link: catalogPageUrl(baseUrl), lines: [], updated, author: title, entries };
}

const turtle: CatalogFormat = {
  extension: 'ttl',
  mediaType: 'text/turtle; charset=utf-8',
  load: async () => (await import('./dcat.js')).writeCatalogTurtle,
};

const rdfXml: CatalogFormat = {
  extension: 'rdf',
  mediaType: 'application/rdf+xml; charset=utf-8',
  load: async () => (await import('./dcat.js')).writeCatalogRdfXml,
};

/** By the value of the `format` parameter. */
export const CATALOG_FORMATS: Readonly<Partial<Record<string, CatalogFormat>>> = {
  csv: asSheet(FORMATS.csv!),
  xls: asSheet(FORMATS.xls!),
  xlsx: asSheet(FORMATS.xls!),
  rss: asFeed(FORMATS.rss!, 'writeRss'),
  atom: asFeed(FORMATS.atom!, 'writeAtom'),
  ttl: turtle,
  turtle,
  rdf: rdfXml,
  rdfxml: rdfXml,
};
