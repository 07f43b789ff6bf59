import type { Dataset, Field } from '../../protocol/dataset.js';
import { findField, findFields, isSortable } from '../../protocol/fields.js';
import { parseSort, sortDirection, sortParameter, type SortDirection } from '../../protocol/sort.js';

/** The fields to show: those that the page names, or else the publisher's choice, or else all. Unknown names are skipped. */
export function chooseColumns(dataset: Dataset, displayed: readonly string[]): readonly Field[] {
  if (displayed.length > 0) return findFields(dataset, displayed);
  const published = findFields(dataset, dataset.extra_metas?.visualization?.table_fields ?? []);
  return published.length > 0 ? published : dataset.fields;
}

/** The `sort` parameter that the publisher chose for the table. */
export function defaultSort(dataset: Dataset): string | undefined {
  const { table_default_sort_field: name = '', table_default_sort_direction: direction } =
    dataset.extra_metas?.visualization ?? {};
  const field = findField(dataset, name);
  if (!field || !isSortable(field)) return undefined;
  if (direction === 'asc' || direction === 'desc') return sortParameter(field, `${direction}ending`);
  return direction === '-' ? `-${name}` : name;
}

/** The direction in which a column runs, if it is the first key of the sort. */
export function directionOf(field: Field, sort: string | undefined): SortDirection | undefined {
  const [first] = parseSort(sort);
  return first?.name === field.name ? sortDirection(field, first.reversed) : undefined;
}

/** A first click on a header sorts ascending, and each further one reverses. */
export function sortAfterClick(field: Field, sort: string | undefined): string {
  return sortParameter(field, directionOf(field, sort) === 'ascending' ? 'descending' : 'ascending');
}
