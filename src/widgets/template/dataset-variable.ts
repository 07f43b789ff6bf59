import type { Dataset } from '../../protocol/dataset.js';
import { findField, publishedFacets } from '../../protocol/fields.js';
import { ownProperty } from '../../template/expression.js';
import { listOf, textOf } from '../../template/values.js';

const variables = new WeakMap<Dataset, Dataset>();

/** A dataset's description with the methods that templates call on it, which loops and `json` do not see. */
export function datasetVariable(dataset: Dataset): Dataset {
  if (!variables.has(dataset)) {
    const methods = Object.entries(methodsOf(dataset)).map(([name, value]) => [name, { value }] as const);
    variables.set(dataset, Object.defineProperties({ ...dataset }, Object.fromEntries(methods)));
  }
  return variables.get(dataset)!;
}

function methodsOf(dataset: Dataset) {
  return {
    getTitle: () => dataset.metas.title,
    getField: (name: unknown) => findField(dataset, textOf(name)),
    getFieldLabel: (name: unknown) => findField(dataset, textOf(name))?.label,
    getFieldsForType: (type: unknown) => dataset.fields.filter((field) => field.type === type),
    getFacets: () => publishedFacets(dataset).map(({ field }) => field),
    getExtraMeta: (group: unknown, name: unknown) =>
      ownProperty(ownProperty(dataset.extra_metas, textOf(group)), textOf(name)),
    hasFeature: (name: unknown) => listOf(dataset.features).includes(name),
  };
}
