import type { Dataset } from '../../protocol/dataset.js';
import { itemsOf, metadataOf, parseMetadataDate } from '../table/metadata.js';
import { plainText } from '../table/plain-text.js';
import { downloadsOf } from './downloads.js';
import type { CatalogExport } from './export.js';
import { catalogPageUrl, datasetApiUrl, datasetPageUrl } from './links.js';
import { writeRdfXml, writeTurtle, type Name, type Resource, type Value } from './rdf.js';

export const writeCatalogTurtle = (job: CatalogExport): string[] => [writeTurtle(describeCatalog(job))];
export const writeCatalogRdfXml = (job: CatalogExport): string[] => [writeRdfXml(describeCatalog(job))];

const texts = (value: unknown): Value[] => itemsOf(value).map((text) => ({ text }));

/** The catalog in the W3C's Data Catalog Vocabulary. */
function describeCatalog({ title, datasets, baseUrl }: CatalogExport): Resource {
  return {
    address: new URL(catalogPageUrl(baseUrl)),
    type: 'dcat:Catalog',
    properties: {
      'dct:title': texts(title),
      'foaf:homepage': [new URL(baseUrl)],
      'dcat:dataset': datasets.map((dataset) => describeDataset(dataset, baseUrl)),
    },
  };
}

function describeDataset(dataset: Dataset, baseUrl: string): Resource {
  const { datasetid, metas } = dataset;
  const metadata = metadataOf(dataset);
  const address = new URL(datasetPageUrl(baseUrl, datasetid));

  /** DCAT wants a resource where a portal has a name, so one is made for each name that is not already an address. */
  const named = (key: string, type: Name, label: Name): Value[] =>
    itemsOf(metadata.get(key)).map((name) => {
      const own = new URL(`${catalogPageUrl(baseUrl)}#${key}-${encodeURIComponent(name)}`);
      return webAddress(name) ?? { address: own, type, properties: { [label]: texts(name) } };
    });
  const dates = (key: string): Value[] =>
    itemsOf(metadata.get(key))
      .map(parseMetadataDate)
      .flatMap((instant) =>
        Number.isNaN(instant) ? [] : { text: new Date(instant).toISOString(), datatype: 'xsd:dateTime' },
      );
  const license = named(metadata.has('license_url') ? 'license_url' : 'license', 'dct:LicenseDocument', 'rdfs:label');

  return {
    address,
    type: 'dcat:Dataset',
    properties: {
      'dct:identifier': texts(datasetid),
      'dct:title': texts(metas.title ?? datasetid),
      'dct:description': texts(plainText(metas.description ?? '')),
      'dcat:landingPage': [address],
      'dcat:keyword': texts(metas.keyword),
      'dcat:theme': named('theme', 'skos:Concept', 'skos:prefLabel'),
      'dct:publisher': named('publisher', 'foaf:Agent', 'foaf:name'),
      'dct:creator': named('creator', 'foaf:Agent', 'foaf:name'),
      'dct:language': named('language', 'dct:LinguisticSystem', 'rdfs:label'),
      'dct:accrualPeriodicity': named('accrualperiodicity', 'dct:Frequency', 'rdfs:label'),
      'dct:spatial': named('territory', 'dct:Location', 'rdfs:label'),
      'dct:references': named('references', 'foaf:Document', 'rdfs:label'),
      'dct:license': license,
      'dct:issued': dates('issued'),
      'dct:modified': dates('modified'),
      'dcat:contactPoint': describeContact(metadata, address),
      'dcat:distribution': distributionsOf(dataset, baseUrl, license),
    },
  };
}

function webAddress(text: string): URL | undefined {
  return /^https?:\/\/\S+$/i.test(text) && URL.canParse(text) ? new URL(text) : undefined;
}

function describeContact(metadata: ReadonlyMap<string, unknown>, dataset: URL): Resource[] {
  const names = texts(metadata.get('dcat.contact_name'));
  const emails = itemsOf(metadata.get('dcat.contact_email')).map((email) => new URL(`mailto:${encodeURI(email)}`));
  if (names.length + emails.length === 0) return [];
  const properties = { 'vcard:fn': names, 'vcard:hasEmail': emails };
  return [{ address: new URL('#contact', dataset), type: 'vcard:Kind', properties }];
}

function distributionsOf(dataset: Dataset, baseUrl: string, license: readonly Value[]): Resource[] {
  const { datasetid, alternative_exports: alternatives = [] } = dataset;
  const files = alternatives.map((file) => ({
    ...file,
    url: `${datasetApiUrl(baseUrl, datasetid)}alternative_exports/${encodeURIComponent(file.id)}/`,
  }));

  return [...downloadsOf(dataset, baseUrl), ...files].map(({ title, mimetype, url }) => ({
    address: new URL(`${url}#distribution`),
    type: 'dcat:Distribution',
    properties: {
      'dct:title': texts(title),
      'dcat:accessURL': [new URL(url)],
      'dcat:downloadURL': [new URL(url)],
      'dcat:mediaType': [new URL(`https://www.iana.org/assignments/media-types/${mimetype.replace(/;.*/, '')}`)],
      'dct:license': license,
    },
  }));
}
