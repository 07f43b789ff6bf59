import type { RefineTarget } from '../context/refine-on-click.js';
import type { ChartRecipe } from './chart-source.js';
import type { Category, Series } from './data/model.js';

type FieldTarget = RefineTarget & { readonly contextField: string };

/** What a click on these series filters: each field of each context once, the x field unless another is named. */
export function targetsOf(series: readonly Series[], { targets }: ChartRecipe): FieldTarget[] {
  const all = series.flatMap(({ origin: [query, serie], query: { x } }) =>
    (targets[query]?.[serie] ?? targets[query]?.[0] ?? []).map((target) => ({
      ...target,
      contextField: target.contextField ?? x.field.name,
    })),
  );
  return all.filter(
    (one) =>
      all.find(({ context, contextField }) => context === one.context && contextField === one.contextField) === one,
  );
}

export function selectedCategories(categories: readonly Category[], targets: readonly FieldTarget[]): Set<number> {
  const refined = new Set(
    targets.flatMap(({ context, contextField }) => context.query.getAll(`refine.${contextField}`)),
  );
  return new Set(categories.flatMap(({ path }, at) => (path !== undefined && refined.has(path) ? at : [])));
}

export function refineBy({ path }: Category, targets: readonly FieldTarget[]): void {
  if (path === undefined) return;
  for (const { context, contextField, replace } of targets) context.toggleRefine(contextField, path, replace);
}
