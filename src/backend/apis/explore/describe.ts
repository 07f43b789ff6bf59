import type { Annotation, Dataset, Metas } from '../../../protocol/dataset.js';
import type { ExploreDataset } from '../../../protocol/explore.js';
import type { Call } from '../../routes/route.js';
import { hashText, hexDigest } from '../../table/hash.js';
import { itemsOf } from '../../table/metadata.js';
import { datasetUrl, linksOf } from './links.js';

/** A dataset's description as v2.1 gives it. */
export function describe(call: Call, dataset: Dataset): ExploreDataset {
  const { parameters } = call;
  const { datasetid, metas, extra_metas, interop_metas } = dataset;
  const links = linksOf(datasetUrl(call, datasetid), ['records', 'exports', 'facets', 'attachments']);
  return {
    _links: parameters.flag('include_links') ? links : undefined,
    dataset_id: datasetid,
    dataset_uid: `da_${hexDigest(8, (seed) => hashText(seed, datasetid))}`,
    has_records: dataset.has_records ?? true,
    data_visible: dataset.data_visible ?? true,
    features: dataset.features ?? [],
    attachments: dataset.attachments ?? [],
    alternative_exports: dataset.alternative_exports ?? [],
    fields: dataset.fields.map(({ name, label, type, description = null, annotations = [] }) => ({
      ...{ name, label, type, description },
      annotations: Object.fromEntries(annotations.map(annotationEntry)),
    })),
    metas: { ...(parameters.flag('include_app_metas') && extra_metas), ...interop_metas, default: withLists(metas) },
  };
}

/** In v1 a lone theme or keyword may be a plain text. */
export function withLists(metas: Metas): Metas {
  const { theme, keyword } = metas;
  return { ...metas, theme: theme && itemsOf(theme), keyword: keyword && itemsOf(keyword) };
}

function annotationEntry({ name, args = [] }: Annotation): [string, unknown] {
  return [name, args.length > 1 ? args : args[0] === '' ? true : (args[0] ?? true)];
}
