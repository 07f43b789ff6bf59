import { labelOf } from '../../../protocol/fields.js';
import type { AnalyzeRow } from '../../../protocol/responses.js';
import type { Say } from '../../../ui/localize.js';
import { showsShares, type ChartConfig } from '../config/config.js';
import type { ChartKey, ChartText } from '../messages.js';
import { ColorSlots } from './colors.js';
import { steps, sum, valueOf, type Category, type ChartData, type Series } from './model.js';
import { paintSeries, type PlainPoint, type SeriesDraft } from './paint-series.js';
import type { QueryPlan, SeriePlan } from './plan.js';
import { byPosition, readRows, valuesIn, type QueryRows, type RowGroup } from './read-rows.js';
import { UNIT_LENGTHS, isCycle, unitOf } from './timescales.js';

/** More values of a breakdown than this cannot be told apart. */
const MOST_GROUPS = 60;

interface Answer {
  readonly plan: QueryPlan;
  readonly rows: readonly AnalyzeRow[];
}

type ReadAnswer = QueryRows & { readonly plan: QueryPlan };
type Frame = Omit<ChartData, 'series' | 'notes'>;

/** Turns the answers to a chart's queries into what is drawn. */
export function chartData(
  config: ChartConfig,
  answers: readonly Answer[],
  { locale, say }: ChartText,
  slots = new ColorSlots(),
): ChartData {
  const read = answers.map(({ plan, rows }) => ({ plan, ...readRows(plan, rows, locale) }));
  const frame = frameOf(config, read);
  const series = paintSeries(draftSeries(frame, read, say), frame.categories, slots);
  const notes = read.flatMap(({ plan, isCut, groups }) => [
    ...(isCut && plan.config.maxpoints === undefined ? [say('firstPoints', { count: plan.limit })] : []),
    ...(groups.length > MOST_GROUPS ? [say('largestSeries', { shown: MOST_GROUPS, count: groups.length })] : []),
  ]);
  const isUndrawn = ({ type, plan, points }: Series) =>
    (config.singleAxis ? config : plan.config).logarithmic
      ? points.some((point) => valueOf(point) <= 0)
      : showsShares(type) && (points.some((point) => valueOf(point) < 0) || !points.some(valueOf));
  if (series.some(isUndrawn)) notes.push(say('notPositive'));
  return { ...frame, series, notes: [...new Set(notes)] };
}

/** The categories of all queries together, and how they stand along the axis. */
function frameOf(config: ChartConfig, answers: readonly ReadAnswer[]): Frame {
  const plans = answers.map(({ plan }) => plan);
  const all = answers.flatMap(({ categories }) => categories);
  const categories = [...new Map(all.map((category) => [category.key, category])).values()];
  const timescales = plans.flatMap(({ x }) => x.timescale ?? []);
  const isByDate = timescales.length === plans.length && (!timescales.some(isCycle) || new Set(timescales).size === 1);
  const isByNumber =
    timescales.length === 0 &&
    plans.every(({ series }) => series.every(({ type }) => /line|area|scatter/.test(type))) &&
    categories.every(({ position }) => position !== undefined);
  const isContinuous = (isByDate || isByNumber) && plans.every(({ sort = 'x' }) => sort === 'x');
  if (isContinuous) categories.sort(byPosition);
  timescales.sort((a, b) => UNIT_LENGTHS[unitOf(a)] - UNIT_LENGTHS[unitOf(b)]);
  const xLabel = config.xLabel ?? [...new Set(plans.map(({ x }) => labelOf(x.field)))].join(', ');
  return { config, xLabel, categories, isContinuous, timescale: isByDate ? timescales[0] : undefined };
}

function draftSeries(frame: Frame, answers: readonly ReadAnswer[], say: Say<ChartKey>): SeriesDraft[] {
  const isLone = answers.flatMap(({ plan }) => plan.series).length === 1;
  const drafts = answers.flatMap((answer, queryIndex) => {
    const groups = orderGroups(answer);
    return answer.plan.series.flatMap((plan, serieIndex) =>
      groups.map((group) => {
        const { value } = group;
        const name = value && (isLone ? value.label : say('brokenDown', { value: value.label, name: plan.name }));
        return {
          id: `${queryIndex}-${serieIndex}-${value?.key ?? ''}`,
          name: name ?? plan.name,
          type: plan.type,
          query: answer.plan,
          plan,
          origin: [queryIndex, serieIndex] as const,
          value,
          points: pointsOf(frame, answer, group, plan),
        };
      }),
    );
  });
  return drafts.filter(({ points }) => points.length > 0);
}

/** Dates and numbers keep their own order. Other values go from the largest down, as stacks read best. */
function orderGroups({ plan, groups }: ReadAnswer): RowGroup[] {
  const sizeOf = ({ rows }: RowGroup) =>
    sum([...rows.values()].map((row) => Math.abs(valuesIn(row, plan.series[0]!)?.[0] ?? 0)));
  const sizes = new Map(groups.map((group) => [group, sizeOf(group)]));
  const largest = [...groups].sort((a, b) => sizes.get(b)! - sizes.get(a)!).slice(0, MOST_GROUPS);
  return largest.sort((a, b) => (a.value && b.value ? byPosition(a.value, b.value) : 0));
}

function pointsOf(frame: Frame, answer: ReadAnswer, group: RowGroup, plan: SeriePlan): PlainPoint[] {
  const own = new Set(answer.categories.map(({ key }) => key));
  const isByDate = frame.isContinuous && frame.timescale !== undefined;
  // A period with no row is a gap, unless such distances are the rule, as in a census taken every ten years.
  const distances = isByDate ? steps(answer.categories.map(({ position }) => position!)) : [];
  const longestStep = 1.5 * (distances[Math.floor((distances.length - 1) / 2)] ?? Infinity);
  const isUnbroken = plan.config.cumulative === true || plan.measures[0]!.func === 'CONSTANT';

  const hasFigure = ({ key }: Category) =>
    answer.groups.some(({ rows }) => answer.plan.series.some((other) => valuesIn(rows.get(key), other)));

  const points: PlainPoint[] = [];
  let previous: Category | undefined;
  for (const [at, category] of frame.categories.entries()) {
    if (frame.isContinuous && !own.has(category.key)) continue;
    const values = own.has(category.key) ? valuesIn(group.rows.get(category.key), plan) : undefined;
    if (values) {
      const before = isUnbroken ? undefined : previous;
      const skipsTime = before !== undefined && isByDate && category.position! - before.position! > longestStep;
      const skipsValue = before !== undefined && frame.categories[points.at(-1)?.at ?? -1] !== before;
      points.push({
        at,
        values,
        afterGap: skipsTime || skipsValue,
        afterVoid: skipsTime || (skipsValue && !hasFigure(before)),
      });
    }
    previous = category;
  }
  return points;
}
