import type { Field } from '../../protocol/dataset.js';
import { datePrecision, isTemporal, pathSeparator, valueSeparator } from '../../protocol/fields.js';
import { DAY, formatDay } from './calendar.js';
import { codedDays, codedNumbers, zoneOf } from './coded-numbers.js';
import { dictionaryValue, findCode } from './dictionary.js';
import { memoVariants } from './memo.js';
import { columnOf } from './schema.js';
import type { Codes, NumberColumn, Table, TextColumn } from './table.js';
import type { TimeZone } from './time-zone.js';

/** The values that a field offers as a facet, called nodes and numbered from 1. */
export interface FacetIndex {
  /** Per row. 0 is a missing value. */
  readonly codes: Codes;
  /** One more than the largest code. */
  readonly codeCount: number;
  /** Absent when each code is its own node. */
  readonly tree?: FacetTree;
  pathOf(node: number): string;
  /** 0 if no row has the path. */
  nodeOf(path: string): number;
}

/** For dates, hierarchies and multivalued text, where one value counts towards several nodes. */
export interface FacetTree {
  /** The nodes of a code are `nodes`, from `ends[code - 1]` up to `ends[code]`. */
  readonly ends: Uint32Array;
  readonly nodes: Uint32Array;
  /** By node. 0 is the parent of the top level. */
  readonly parents: Uint32Array;
  readonly names: readonly string[];
}

const trees = memoVariants<FacetIndex>();

export function facetIndex(table: Table, field: Field, zone: TimeZone): FacetIndex {
  const column = columnOf(table, field, 'text', 'number');
  if (column.kind === 'text') return textFacetIndex(column, field);
  return isTemporal(field) ? dateFacetIndex(column, field, zoneOf(field, zone)) : numberFacetIndex(column);
}

export function textFacetIndex(column: TextColumn, field: Field, levelSeparator = pathSeparator(field)): FacetIndex {
  const { codes, dictionary } = column;
  const codeCount = dictionary.ends.length;
  const partSeparator = valueSeparator(field);
  const pathOf = (code: number) => dictionaryValue(dictionary, code);
  if (!partSeparator && !levelSeparator) {
    return { codes, codeCount, pathOf, nodeOf: (path) => findCode(dictionary, path) };
  }

  const branchesOf = (code: number) =>
    piecesOf(pathOf(code), partSeparator).map((part) => piecesOf(part, levelSeparator));
  const variant = JSON.stringify([partSeparator, levelSeparator]);
  return trees(column, variant, () => buildTree(codes, codeCount, levelSeparator ?? '', branchesOf));
}

/** The trimmed, non-empty pieces of a text. */
export function piecesOf(text: string, separator: string | undefined): string[] {
  return (separator ? text.split(separator) : [text]).map((piece) => piece.trim()).filter(Boolean);
}

function numberFacetIndex(column: NumberColumn): FacetIndex {
  const { codes, values } = codedNumbers(column);
  return {
    codes,
    codeCount: values.length,
    pathOf: (code) => String(values[code]),
    nodeOf: (path) => Math.max(0, values.indexOf(Number(path))),
  };
}

function dateFacetIndex(column: NumberColumn, field: Field, zone: TimeZone): FacetIndex {
  const precision = datePrecision(field);
  const depth = precision === 'year' ? 1 : precision === 'month' ? 2 : 3;
  return trees(column, `${zone.name} ${depth}`, () => {
    const { codes, values: days } = codedDays(column, zone);
    const levelsOf = (code: number) => formatDay(days[code]! * DAY).split(/(?!^)-/, depth);
    return buildTree(codes, days.length, '/', (code) => [levelsOf(code)]);
  });
}

function buildTree(
  codes: Codes,
  codeCount: number,
  separator: string,
  branchesOf: (code: number) => string[][],
): FacetIndex {
  const nodeOfPath = new Map<string, number>();
  const paths = [''];
  const names = [''];
  const parents = [0];

  function childOf(parent: number, name: string): number {
    const path = parent === 0 ? name : paths[parent]! + separator + name;
    if (!nodeOfPath.has(path)) {
      nodeOfPath.set(path, paths.length);
      paths.push(path);
      names.push(name);
      parents.push(parent);
    }
    return nodeOfPath.get(path)!;
  }

  const ends = new Uint32Array(codeCount);
  const nodes: number[] = [];
  for (let code = 1; code < codeCount; code++) {
    const reached = new Set<number>();
    for (const branch of branchesOf(code)) {
      let node = 0;
      for (const name of branch) reached.add((node = childOf(node, name)));
    }
    for (const node of reached) nodes.push(node);
    ends[code] = nodes.length;
  }

  return {
    codes,
    codeCount,
    tree: { ends, nodes: Uint32Array.from(nodes), parents: Uint32Array.from(parents), names },
    pathOf: (node) => paths[node]!,
    nodeOf: (path) => nodeOfPath.get(path) ?? 0,
  };
}
