import type { Dataset, Field } from '../../protocol/dataset.js';
import { hasAnnotation, isNumeric, isTemporal } from '../../protocol/fields.js';
import { groupableFields } from '../chart/data/plan.js';
import { TIMESCALE_NAMES, finestUnit, isFiner, unitOf, type Timescale } from '../chart/data/timescales.js';

/** Numbers that name or place something, and whose average means nothing. */
const NOT_A_QUANTITY = /(^|_)(id|code|year|annee|zip|postcode|fips|lat|latitude|lon|lng|longitude|x|y)(_|$)/i;

/** Sums of money, whose total is the point of a ledger. Prices and rates do not add up. */
const AN_AMOUNT = /(^|_)(amounts?|spent|spend(ing)?|expenditures?|revenues?|sales|montants?|depenses?|recettes?)(_|$)/i;
const A_RATIO = /(^|_)(per|par|rate|taux|share|percent(age)?|pct|average|avg|mean|median|moyen(ne)?|rank)(_|$)/i;
const A_CODE = /(^|_)(id|code|ref|number|no)(_|$)/i;

/** The fields to offer as an x axis. Without facets or dates, text may still do: our own backend groups by any field. */
export function axisFields(dataset: Dataset): Field[] {
  const groupable = groupableFields(dataset);
  return groupable.length > 0 ? groupable : dataset.fields.filter(({ type }) => type === 'text' || type === 'boolean');
}

/** The first field that is worth averaging. */
export function likelyQuantity(dataset: Dataset): Field | undefined {
  return dataset.fields.find(
    (field) => isNumeric(field) && !hasAnnotation(field, 'id') && !NOT_A_QUANTITY.test(field.name),
  );
}

/** The first field that is worth adding up. */
export function likelyAmount(dataset: Dataset): Field | undefined {
  const fields = dataset.fields.filter(({ name }) => AN_AMOUNT.test(name) && !A_RATIO.test(name));
  return likelyQuantity({ ...dataset, fields });
}

/** Names say more on an axis than the codes that often stand before them. */
export function namesFirst(fields: readonly Field[]): Field[] {
  return fields.toSorted((a, b) => Number(A_CODE.test(a.name)) - Number(A_CODE.test(b.name)));
}

/** The time units that a field is precise enough for. */
export function timescalesOf(field: Field | undefined): Timescale[] {
  return field && isTemporal(field) ? TIMESCALE_NAMES.filter((name) => !isFiner(unitOf(name), finestUnit(field))) : [];
}
