import type { Dataset, Field } from '../../protocol/dataset.js';
import { findFields, hasAnnotation } from '../../protocol/fields.js';
import { splitList } from '../../ui/attributes.js';

const ENDS_AS_TITLE = /(^|_)(title|titre|name|nom|nombre|label|libelle|caption)$/i;
const HOLDS_TITLE = /(^|_)(title|titre|name|nom|nombre|label|libelle|place)(_|$)/i;

/** The fields that an attribute or a publisher's setting lists. Names that the dataset lacks are passed over. */
export function listedFields(dataset: Dataset, listed: unknown): Field[] {
  const names: unknown[] = typeof listed === 'string' ? splitList(listed) : Array.isArray(listed) ? listed : [];
  return findFields(dataset, names.map(String));
}

/** The field most likely to name a record: one called a title or a name, or else text that is no code or category. */
export function likelyTitle({ fields }: Pick<Dataset, 'fields'>): Field | undefined {
  const texts = fields.filter((field) => field.type === 'text');
  const plain = texts.filter((field) => !hasAnnotation(field, 'id') && !/(^|_)(id|code|url)$/i.test(field.name));
  return (
    texts.find(({ name }) => ENDS_AS_TITLE.test(name)) ??
    plain.find(({ name }) => HOLDS_TITLE.test(name)) ??
    plain.find((field) => !hasAnnotation(field, 'facet')) ??
    plain[0] ??
    texts[0]
  );
}
