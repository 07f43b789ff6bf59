import { joinKeys } from '../../../cartography/join.js';
import type { Field } from '../../../protocol/dataset.js';
import { hasAnnotation, isNumeric, valueIn } from '../../../protocol/fields.js';
import type { DataRecord } from '../../../protocol/responses.js';

/** Some records of a dataset, which hint at what its fields hold. */
export interface Sample {
  readonly fields: readonly Field[];
  readonly rows: readonly DataRecord['fields'][];
}

export interface Category {
  readonly value: string;
  readonly count: number;
}

/** Numbers that name, date or place something rather than measure it. */
const NOT_A_MEASURE = [
  /(^|_)(f?id|gid|objectid|geoid|code|zip|postcode|fips|insee|phone|tel)(_|$)/i,
  /(^|_)(year|annee|month|day)(_|$)/i,
  /(^|_)(lat|latitude|lon|lng|long|longitude|x|y)(_|$)/i,
];
const OF_THE_SHAPE = /(^|_)(shape|st)_?(area|len|leng|length|perimeter)/i;
const RATE_LIKE = /(^|_)(rate|ratio|share|percent|pct|density|index|score|taux)(_|$)/i;
const COLOR = /^(#([\da-f]{3}){1,2}|(rgb|hsl)a?\(.*\))$/i;
/** One colour for all the records still tells more than a map that is nearly all “others”. */
const LEAST_VARIETY = 0.005;

export const canCategorise = ({ type }: Field): boolean => ['text', 'int', 'double', 'boolean'].includes(type);

function valuesOf({ rows }: Sample, field: Field): string[] {
  return rows
    .map((row) => valueIn(row, field))
    .flatMap((value) => (value === undefined || typeof value === 'object' ? [] : String(value)));
}

function ranked(fields: readonly Field[], score: (field: Field) => number): Field[] {
  const scores = new Map(fields.map((field) => [field, score(field)]));
  return fields.toSorted((a, b) => scores.get(b)! - scores.get(a)!);
}

/** The numeric fields, those most worth a choropleth first. Equals keep the publisher's order. */
export function rankMeasures(sample: Sample): Field[] {
  return ranked(sample.fields.filter(isNumeric), (field) => {
    const values = valuesOf(sample, field);
    const isSerial = values.length > 2 && values.every((value, at) => Number(value) === Number(values[0]) + at);
    const isLabel = isSerial || hasAnnotation(field, 'id') || NOT_A_MEASURE.some((words) => words.test(field.name));
    const penalties = [
      isLabel && 8,
      new Set(values).size < 2 && 6,
      OF_THE_SHAPE.test(field.name) && 4,
      values.length < sample.rows.length / 2 && 3,
      !RATE_LIKE.test(field.name) && 1,
    ];
    return -penalties.reduce<number>((sum, penalty) => sum + Number(penalty), 0);
  });
}

/** The fields that can be categories, those that seem to have a few repeated values first. */
export function rankCategories(sample: Sample): Field[] {
  const colors = colorFields(sample);
  return ranked(sample.fields.filter(canCategorise), (field) => {
    const values = valuesOf(sample, field);
    if (values.length === 0 || colors.includes(field)) return -2;
    const repetition = 1 - new Set(values).size / values.length;
    return repetition + Number(hasAnnotation(field, 'facet')) - Number(isNumeric(field)) / 2;
  });
}

/** How much colouring by these categories would tell: most when each record has a colour, and none swamps the rest. */
export function meritOf(categories: readonly Category[], total: number, colorCount: number): number {
  const shares = categories.slice(0, colorCount).map(({ count }) => count / total);
  const covered = shares.reduce((sum, share) => sum + share, 0);
  const variety = 1 - shares.reduce((sum, share) => sum + (share / covered) ** 2, 0);
  return Math.sqrt(Math.max(variety, LEAST_VARIETY)) * covered ** 2 * (categories.length > colorCount ? 0.6 : 1);
}

export function colorFields(sample: Sample): Field[] {
  return sample.fields.filter((field) => {
    const values = field.type === 'text' ? valuesOf(sample, field) : [];
    return values.filter((value) => COLOR.test(value.trim())).length > values.length / 2;
  });
}

/** The pair of fields on which most of a table's keys find a shape. */
export function bestKeys(table: Sample, shapes: Sample): { localKey?: string; remoteKey?: string } {
  const keysOf = (sample: Sample) =>
    sample.fields
      .filter(({ type }) => type === 'text' || type === 'int')
      .map((field) => ({ name: field.name, keys: [...new Set(valuesOf(sample, field))] }));
  const remotes = keysOf(shapes);
  const pairs = keysOf(table).flatMap((local) =>
    remotes.map((remote) => ({
      keys: { localKey: local.name, remoteKey: remote.name },
      // Small numbers match codes by chance, so the same name settles a tie.
      score: joinKeys(remote.keys, local.keys).report.matched + Number(local.name === remote.name) / 2,
    })),
  );
  return pairs.sort((a, b) => b.score - a.score)[0]?.keys ?? {};
}
