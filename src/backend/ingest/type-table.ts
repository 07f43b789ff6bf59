import type { Annotation, Field } from '../../protocol/dataset.js';
import type { ReadingReport, ReadingWarning } from '../../protocol/reading.js';
import type { Table } from '../table/table.js';
import { facetAnnotations, guessFacets } from './facets.js';
import { quote, quoteSome, suggestion } from './messages.js';
import { nameColumns } from './names.js';
import { findAxes } from './places/axes.js';
import { addPlaces, type ReadColumn } from './places/add-places.js';
import type { RawColumn, RawTable, ReadContext } from './raw/raw-table.js';
import { withoutCodes } from './raw/recode.js';
import type { ListedField, ReadSettings } from './settings.js';
import { typeColumns } from './type-columns.js';
import { Draft } from './values/draft.js';
import { codesOf } from './values/missing.js';

/** Plain data, which can be stored as it is. */
export interface ReadTable {
  readonly table: Table;
  readonly report: ReadingReport;
  /** Per field, what the settings say of it. */
  readonly listed: readonly (ListedField | undefined)[];
  /** Its times have no offset, and were read as UTC. They show as written only in that zone. */
  readonly isZoneless: boolean;
}

/** Turns columns of text into a table of named, typed fields. `isListed` says that the listed fields are about it. */
export async function typeTable(raw: RawTable, context: ReadContext, isListed: boolean): Promise<ReadTable> {
  const { settings } = context;
  const { fields: listed = [], missing = [] } = settings;
  const withoutMissing = (column: RawColumn) => withoutCodes(column, codesOf(column.dictionary, missing));
  const drafts = nameColumns(raw.columns.map(withoutMissing), listed).map((column) => new Draft(column, raw.lines));

  const axes = findAxes(drafts, settings, isListed);
  const degrees = axes?.kind === 'degrees' ? [axes.x, axes.y] : [];
  const findings = await typeColumns(drafts, { ...context, source: raw.source, degrees });
  const places = await addPlaces({ raw, drafts, findings, axes }, context);

  const columns = inListedOrder(places.columns, listed);
  const isOpenToGuess = (field?: ListedField) => !field?.annotations && (!field?.type || settings.guessesFacets);
  const facets = guessFacets(columns.filter((column) => isOpenToGuess(column.listed)));
  const fields = columns.map((column) => fieldOf(column, facets.includes(column)));
  const rows = raw.lines.length;
  return {
    table: { rowCount: rows, fields, columns: new Map(columns.map(({ name, column }) => [name, column])) },
    report: {
      ...raw.source,
      ...places.findings,
      rows,
      fields: fields.map(({ name, label, type }) => ({ name, label, type })),
      warnings: [
        ...raw.warnings,
        ...idleWarnings(raw, settings),
        ...(isListed ? unmatchedWarnings(listed, columns) : []),
        ...drafts.flatMap((draft) => draft.warnings),
        ...places.warnings,
      ],
    },
    listed: columns.map((column) => column.listed),
    isZoneless: columns.some((column) => column.isZoneless),
  };
}

/** Only a full list sets the order: a field listed to correct its type should stay where it is. */
function inListedOrder(columns: readonly ReadColumn[], listed: readonly ListedField[]): readonly ReadColumn[] {
  if (columns.some((column) => !column.listed)) return columns;
  return columns.toSorted((a, b) => listed.indexOf(a.listed!) - listed.indexOf(b.listed!));
}

function fieldOf(column: ReadColumn, isFacet: boolean): Field {
  const { name, label, type, listed, annotations: found = [] } = column;
  const stated = listed?.annotations ?? [];
  const annotations: Annotation[] = [
    ...(isFacet ? facetAnnotations(column) : stated),
    ...found.filter((annotation) => !stated.some((other) => other.name === annotation.name)),
  ];
  return {
    name,
    label: listed?.label ?? label,
    type,
    ...(listed?.description ? { description: listed.description } : {}),
    ...(annotations.length > 0 ? { annotations } : {}),
  };
}

function idleWarnings({ source }: RawTable, settings: ReadSettings): ReadingWarning[] {
  return (['sheet', 'layer'] as const)
    .filter((key) => settings[key] !== undefined && source[key] === undefined)
    .map((key) => ({ message: `"${key}" is set, but the file has no ${key}s.` }));
}

function unmatchedWarnings(listed: readonly ListedField[], columns: readonly ReadColumn[]): ReadingWarning[] {
  const names = columns.map(({ name }) => name);
  return listed
    .filter((field) => !columns.some((column) => column.listed === field))
    .map(({ name, column = name }) => {
      const advice = suggestion(column, names) || ` The fields are ${quoteSome(names, 20)}.`;
      return { message: `"fields" lists ${quote(column)}, but the file has no such column.${advice}` };
    });
}
