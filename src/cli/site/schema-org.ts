import type { Dataset } from '../../protocol/dataset.js';
import { textsOf, titleOf } from '../../widgets/catalog/metas.js';

const ENTITIES: Readonly<Partial<Record<string, string>>> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  apos: "'",
  nbsp: ' ',
};

/** A file in which a dataset can be had without running the portal's script. */
export interface Distribution {
  readonly contentUrl: string;
  readonly encodingFormat?: string;
}

/** The words of a dataset's description. They are text, and still need escaping. */
export function summaryOf({ metas }: Dataset): string {
  return textsOf(metas.description)
    .join(' ')
    .replace(/<(script|style)\b.*?<\/\1>/gis, '')
    .replace(/<\/?(a|b|i|em|strong|span|code|abbr|sub|sup)\b[^<>]*>/gi, '')
    .replace(/<\/?[a-z!][^<>]*>/gi, ' ')
    .replace(/&(#x?[\da-f]{1,5}|\w+);/gi, decodeEntity)
    .replace(/\s+/g, ' ')
    .trim();
}

function decodeEntity(entity: string, name: string): string {
  const code = name.startsWith('#') ? Number(`0${name.slice(1)}`) : NaN;
  return code > 0 ? String.fromCodePoint(code) : (ENTITIES[name] ?? entity);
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
