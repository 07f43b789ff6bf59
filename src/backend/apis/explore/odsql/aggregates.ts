import type { FieldType } from '../../../../protocol/dataset.js';
import type { Geometry, Position } from '../../../../protocol/geometry.js';
import { aggregate, type Series } from '../../../analyze/aggregate.js';
import { subdivide } from '../../../analyze/dimension.js';
import { hullOf } from '../../../geo/outline.js';
import { boundsOf, partsOf, ringOf } from '../../../geo/parts.js';
import { geometryAt, geometryTypeAt, placeColumns } from '../../../geo/places.js';
import { bucketsOf, countGroups, type Grouping } from '../../../query/grouping.js';
import type { Rows } from '../../../query/rows.js';
import { sequence } from '../../../table/arrays.js';
import {
  compile,
  compileAs,
  finite,
  requireFieldOf,
  type Expression,
  type Scope,
} from '../../expression/expression.js';
import { isStar, requireNumber, requireOperands, type Operation, type Term } from '../../expression/term.js';
import { keyOf } from './keys.js';

/** What an aggregate is taken over. */
export interface Groups {
  /** In which its argument is read. */
  readonly scope: Scope;
  readonly rows: Rows;
  readonly grouping: Grouping;
}

/** Gives an expression that is read by group rather than by row. */
type Aggregate = (call: Operation, groups: Groups) => Expression;

const AGGREGATES: Readonly<Record<string, Aggregate>> = {
  count,
  'count distinct': countDistinct,
  sum: statistic('sum'),
  avg: statistic('avg'),
  min: statistic('min'),
  max: statistic('max'),
  median: statistic('quantiles', [50]),
  percentile(call, groups) {
    const [term, percent] = requireOperands(call, 2);
    return statistic('quantiles', [requireNumber(percent!, 0, 100)])({ ...call, operands: [term!] }, groups);
  },
  envelope: outline(envelope),
  bbox: outline((positions) => ({ type: 'Polygon', coordinates: [ringOf(boundsOf([positions]))] })),
};

export function isAggregate(term: Term): term is Operation {
  return term.kind === 'operation' && Object.hasOwn(AGGREGATES, term.name);
}

export function hasAggregate(term: Term): boolean {
  return term.kind === 'operation' && (term.operands.some(hasAggregate) || isAggregate(term));
}

export function compileAggregate(call: Operation, groups: Groups): Expression {
  return AGGREGATES[call.name]!(call, groups);
}

function byGroup(type: FieldType, values: ArrayLike<number>): Expression {
  return { type, read: (group) => finite(values[group]!) };
}

function count(call: Operation, { scope, grouping }: Groups): Expression {
  const [term] = requireOperands(call, 0, 1);
  if (!term || isStar(term)) return byGroup('int', countGroups(grouping));
  const { read } = compile(term, scope);
  const counts = new Uint32Array(grouping.size);
  grouping.rows.forEach((row, index) => (counts[grouping.groups[index]!]! += +(read(row) !== undefined)));
  return byGroup('int', counts);
}

function countDistinct(call: Operation, { scope, rows, grouping }: Groups): Expression {
  const { dimension } = keyOf(requireOperands(call, 1)[0]!, scope, rows);
  const counts = new Uint32Array(grouping.size);
  for (const parent of subdivide(grouping, dimension).parents) counts[parent]!++;
  return byGroup('int', counts);
}

function statistic(func: Series['func'], percentiles: readonly number[] = []): Aggregate {
  const picksValue = func === 'min' || func === 'max';
  return (call, { scope, grouping }) => {
    const term = requireOperands(call, 1)[0]!;
    const { type, read } = picksValue ? compileAs(term, scope, 'numbers', 'dates') : compileAs(term, scope, 'numbers');
    const formula = (row: number) => (read(row) as number | undefined) ?? NaN;
    const [values] = aggregate({ name: call.name, func, formula, percentiles }, grouping);
    return byGroup(picksValue || func === 'sum' ? type : 'double', values!);
  };
}

function outline(around: (positions: Position[]) => Geometry): Aggregate {
  return (call, { scope, grouping }) => {
    const field = requireFieldOf(requireOperands(call, 1)[0]!, scope, 'places');
    const column = placeColumns(scope.table, [field])[0]!;
    const rowsOf = bucketsOf(grouping);
    const positionsAt = (row: number) =>
      geometryTypeAt(column, row) ? partsOf(geometryAt(column, row)).paths.flat() : [];
    return {
      type: 'geo_shape',
      read(group) {
        const positions = Array.from(rowsOf(group)).flatMap(positionsAt);
        return positions.length > 0 ? around(positions) : undefined;
      },
    };
  };
}

function envelope(positions: Position[]): Geometry {
  const axis = (index: number) => Float64Array.from(positions, (position) => position[index]!);
  return hullOf({ kind: 'point', longitudes: axis(0), latitudes: axis(1) }, [sequence(positions.length)]);
}
