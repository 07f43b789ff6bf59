import type { FieldType } from '../../../../protocol/dataset.js';
import { fieldDimension, type Dimension, type Label } from '../../../analyze/dimension.js';
import { anchorsOf } from '../../../geo/anchors.js';
import { clusterScene, gridFor, groupingOf } from '../../../geo/cluster.js';
import { sceneOfSorted } from '../../../geo/crowds.js';
import { placeColumns } from '../../../geo/places.js';
import { NO_ROWS, keepRows, type Rows } from '../../../query/rows.js';
import type { Cell } from '../../../table/build-table.js';
import { columnOf } from '../../../table/schema.js';
import { compileAs, requireFieldOf, type Expression, type Scope } from '../../expression/expression.js';
import { requireNumber, requireOperands, type Operation, type Term } from '../../expression/term.js';
import { rangesOf } from './ranges.js';

const MAX_CLUSTER_ZOOM = 25;
const DEFAULT_CLUSTER_RADIUS = 40;

/** One item of `group_by`. */
export interface Key {
  readonly type: FieldType;
  /** The rows that it has a group for. */
  readonly rows: Rows;
  readonly dimension: Dimension;
  /** What stands for a label of the dimension in the results. Groups still sort by the label, which is a number. */
  readonly present?: (label: number) => Cell;
}

export function keyOf(term: Term, scope: Scope, rows: Rows): Key {
  if (term.kind === 'operation' && term.name === 'geo_cluster') return clusterKey(term, scope, rows);
  if (term.kind === 'operation' && term.name === 'range') {
    const { indexOf, labelOf } = rangesOf(term, scope);
    const covered = keepRows(rows, (row) => !Number.isNaN(indexOf(row)));
    return { type: 'text', rows: covered, dimension: computedDimension(indexOf, covered), present: labelOf };
  }
  const { type, field, read } = compileAs(term, scope, 'text', 'numbers', 'dates', 'booleans');
  const dimension = field
    ? fieldDimension(columnOf(scope.table, field, 'text', 'number'), field)
    : computedDimension(read, rows);
  return { type, rows, dimension };
}

function computedDimension(read: Expression['read'], rows: Rows): Dimension {
  const codes = new Uint32Array((rows.at(-1) ?? 0) + 1);
  const codeOf = new Map<Cell, number>([[undefined, 0]]);
  for (const row of rows) {
    const value = read(row);
    if (!codeOf.has(value)) codeOf.set(value, codeOf.size);
    codes[row] = codeOf.get(value)!;
  }
  const labels = [...codeOf.keys()] as Label[];
  return { size: labels.length, codeOf: (row) => codes[row]!, labelOf: (code) => labels[code]! };
}

/** Each cluster is shown as its centre. */
function clusterKey(call: Operation, scope: Scope, rows: Rows): Key {
  const [place, zoom, radius] = requireOperands(call, 2, 3);
  const points = anchorsOf(placeColumns(scope.table, [requireFieldOf(place!, scope, 'places')]));
  const options = {
    zoom: requireNumber(zoom!, 0, MAX_CLUSTER_ZOOM),
    distance: radius ? requireNumber(radius, 1, 1000) : DEFAULT_CLUSTER_RADIUS,
    merges: true,
    whole: false,
  };
  const clusters = clusterScene(sceneOfSorted(points, rows, NO_ROWS), gridFor(options), options);
  const grouping = groupingOf(clusters);
  const codes = new Uint32Array(scope.table.rowCount);
  grouping.rows.forEach((row, index) => (codes[row] = grouping.groups[index]! + 1));
  return {
    type: 'geo_point_2d',
    rows,
    dimension: { size: grouping.size + 1, codeOf: (row) => codes[row]!, labelOf: (code) => code - 1 },
    present: clusters.centreOf,
  };
}
