// JSON that describes its columns apart from its rows, as pandas, CKAN, Socrata and ArcGIS write it.

import { isObject } from '../../is-object.js';
import { claim } from '../names.js';
import type { JsonText, Members } from './json-text.js';

export interface ListedColumn {
  readonly name: string;
  readonly type?: unknown;
}

/** The columns that are listed beside the records. */
export function listedColumns(json: JsonText, beside: Members): ListedColumn[] {
  const meta = json.parse(beside.get('meta'));
  const list =
    json.parse(beside.get('columns') ?? beside.get('fields')) ??
    (isObject(meta) && isObject(meta.view) ? meta.view.columns : undefined);
  if (!Array.isArray(list)) return [];
  const taken = new Set<string>();
  return list.map((column: unknown) => {
    const { name, id, type } = isObject(column) ? column : { name: column, id: undefined, type: undefined };
    return { name: claim(String(name ?? id), taken, '_'), type };
  });
}

/** Turns a row of cells into a record. Cells beyond the list are kept under their numbers. */
export function namedCells(columns: readonly ListedColumn[]): (row: unknown) => Record<string, unknown> {
  return (row) =>
    Object.fromEntries([row].flat().map((cell, index) => [columns[index]?.name ?? `Column ${index + 1}`, cell]));
}

/** Spells out the dates of a feature, which ArcGIS gives in milliseconds. */
export function esriDates(columns: readonly ListedColumn[]): (item: unknown) => unknown {
  const names = columns.filter(({ type }) => type === 'esriFieldTypeDate').map(({ name }) => name);
  return (item) => {
    if (!isObject(item) || !isObject(item.attributes)) return item;
    for (const name of names) {
      const time = item.attributes[name];
      if (typeof time === 'number') item.attributes[name] = new Date(time).toJSON();
    }
    return item;
  };
}

/** Whether each member is a column, whose values all have the same row numbers from 0 as their keys. */
export function areKeyedByRow(json: JsonText, members: Members): boolean {
  let firstKeys: string | undefined;
  return [...members.values()].every((span) => {
    const keys = [...json.members(span).keys()].join();
    return keys === (firstKeys ??= keys) && /^0(,|$)/.test(keys) && !/[^\d,]/.test(keys);
  });
}
