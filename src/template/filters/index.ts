import { dateFilters } from './dates.js';
import type { Filter } from './filter.js';
import { listFilters } from './lists.js';
import { numberFilters } from './numbers.js';
import { textFilters } from './texts.js';

export const FILTERS = new Map<string, Filter>(
  Object.entries({ ...dateFilters, ...listFilters, ...numberFilters, ...textFilters }),
);
