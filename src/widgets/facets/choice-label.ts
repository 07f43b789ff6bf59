import type { Field } from '../../protocol/dataset.js';
import { isTemporal, pathSeparator } from '../../protocol/fields.js';
import { formatPath, type FieldOwner } from '../../ui/facet-labels.js';
import { CLOCK_TIME } from '../../ui/format.js';
import type { Choice } from './facet-choices.js';

/** What a value is called in its list. A month or a day leaves out the year, which stands above it. */
export function choiceLabel({ name, path }: Choice, field: Field, of: FieldOwner, locale: string): string {
  if (!isTemporal(field)) return pathSeparator(field) ? name : formatPath(name, field, of, locale);
  const [, month, day] = path.split('/');
  const date = new Date(`2000-${month ?? ''}-${day ?? '01'}T00:00Z`);
  if (!month || Number.isNaN(date.getTime())) return formatPath(path, field, of, locale);
  return date.toLocaleDateString(locale, { ...CLOCK_TIME, month: 'long', day: day ? 'numeric' : undefined });
}
