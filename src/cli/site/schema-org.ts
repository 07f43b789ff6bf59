import { plainText } from '../../backend/table/plain-text.js';
import type { Dataset } from '../../protocol/dataset.js';
import { textsOf, titleOf } from '../../widgets/catalog/metas.js';

/** A file in which a dataset can be had without running the portal's script. */
export interface Distribution {
  readonly contentUrl: string;
  readonly encodingFormat?: string;
}

/** The words of a dataset's description. They are text, and still need escaping. */
export function summaryOf({ metas }: Dataset): string {
  return plainText(textsOf(metas.description).join(' '));
}

/** The schema.org description by which search engines list a dataset. */
export function datasetMarkup(dataset: Dataset, portalTitle: string, files: readonly Distribution[]): object {
  const { datasetid, metas, fields } = dataset;
  const [publisher] = textsOf(metas.publisher);
  const keywords = [...textsOf(metas.theme), ...textsOf(metas.keyword)];
  return {
    '@context': 'https://schema.org',
    '@type': 'Dataset',
    name: titleOf(dataset),
    description: summaryOf(dataset) || titleOf(dataset),
    identifier: datasetid,
    keywords: keywords.length > 0 ? keywords : undefined,
    license: textsOf(metas.license_url ?? metas.license)[0],
    inLanguage: metas.language,
    datePublished: metas.issued,
    dateModified: metas.modified,
    publisher: publisher && { '@type': 'Organization', name: publisher },
    includedInDataCatalog: { '@type': 'DataCatalog', name: portalTitle },
    variableMeasured: fields.map(({ label, name }) => label || name),
    distribution: files.map((file) => ({ '@type': 'DataDownload', ...file })),
  };
}
