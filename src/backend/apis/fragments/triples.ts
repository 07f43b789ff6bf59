import { geoJSONToWkt } from 'betterknown';
import { DataFactory, type Literal, type NamedNode, type Quad } from 'n3';
import type { Field, FieldType } from '../../../protocol/dataset.js';
import { ApiError } from '../../../protocol/errors.js';
import { datePrecision, isGeographic } from '../../../protocol/fields.js';
import { geometryAt, placeColumns } from '../../geo/places.js';
import type { LoadedDataset } from '../../portal/portal.js';
import { EVERYTHING, NOTHING, allOf, not, type Filter } from '../../query/filter.js';
import { parseSpan } from '../../query/periods.js';
import { allRows, type Rows } from '../../query/rows.js';
import { selectRows } from '../../query/select.js';
import type { Call } from '../../routes/route.js';
import { memo } from '../../table/memo.js';
import { recordId } from '../../table/record-ids.js';
import { TimeZone } from '../../table/time-zone.js';
import { valueReader } from '../../table/values.js';
import { standardReader } from '../standard-values.js';

export const XSD = 'http://www.w3.org/2001/XMLSchema#';
const WKT = 'http://www.opengis.net/ont/geosparql#wktLiteral';

const DATATYPES: Readonly<Record<Exclude<FieldType, 'file'>, string>> = {
  text: `${XSD}string`,
  int: `${XSD}integer`,
  double: `${XSD}double`,
  date: `${XSD}date`,
  datetime: `${XSD}dateTime`,
  boolean: `${XSD}boolean`,
  geo_point_2d: WKT,
  geo_shape: WKT,
};
const PARTIAL_DATES: Readonly<Partial<Record<string, string>>> = { year: `${XSD}gYear`, month: `${XSD}gYearMonth` };

export type Value = NamedNode | Literal;

/** A part that is left out matches anything. */
export interface TriplePattern {
  readonly subject?: Value;
  readonly predicate?: Value;
  readonly object?: Value;
}

/** An address may keep a few characters that an IRI may not. */
export const iri = (address: string): NamedNode =>
  DataFactory.namedNode(address.replace(/[^!-~\u00a1-\uffff]|["<>\\^`{|}]/g, encodeURIComponent));

/** By column, how many rows have a value. Every page of an open pattern needs all of these. */
const presentCounts = memo(() => new Map<string, number>());

/** A dataset as triples: a record, one of its fields, and the value. They are ordered by field, then by record. */
export class Triples {
  readonly #call: Call;
  readonly #dataset: LoadedDataset;
  readonly #records: string;
  readonly #fields: string;

  constructor(call: Call, dataset: LoadedDataset) {
    const id = encodeURIComponent(dataset.description.datasetid);
    this.#call = call;
    this.#dataset = dataset;
    this.#records = `${call.baseUrl}ld/resources/${id}/`;
    this.#fields = `${call.baseUrl}ld/ontologies/${id}/`;
  }

  /** Counts all the matches exactly, and lists those from `start` up to `end`. */
  match({ subject, predicate, object }: TriplePattern, start: number, end: number): { total: number; triples: Quad[] } {
    const { table } = this.#dataset;
    const fields = table.fields.filter((field) => predicate?.equals(this.#predicateOf(field)) ?? true);
    const candidates = subject ? selectRows(table, this.#subjectFilter(subject)) : allRows(table);
    const counts = subject || object ? new Map<string, number>() : presentCounts(table);
    const triples: Quad[] = [];
    let total = 0;

    for (const field of fields) {
      const read = this.#objectReader(field);
      let rows: Rows | undefined;
      const find = () => (rows ??= selectRows(table, objectFilter(field, object, read), candidates));
      if (!counts.has(field.name)) counts.set(field.name, find().length);
      const count = counts.get(field.name)!;
      if (total < end && total + count > start) {
        for (const row of find().subarray(Math.max(0, start - total), end - total)) {
          triples.push(
            DataFactory.quad(iri(this.#records + recordId(table, row)), this.#predicateOf(field), read(row)),
          );
        }
      }
      total += count;
    }
    return { total, triples };
  }

  #predicateOf({ name }: Field): NamedNode {
    return iri(this.#fields + name.replace(/[^\p{L}\p{N}\p{M}]/gu, encodeURIComponent));
  }

  #subjectFilter({ termType, value }: Value): Filter {
    const isRecord = termType === 'NamedNode' && value.startsWith(this.#records);
    return isRecord ? { kind: 'record', id: value.slice(this.#records.length) } : NOTHING;
  }

  /** For rows that have a value. */
  #objectReader(field: Field): (row: number) => Value {
    const { table } = this.#dataset;
    const partial = field.type === 'date' ? PARTIAL_DATES[datePrecision(field) ?? ''] : undefined;
    const read = partial ? valueReader(table, field, TimeZone.utc) : standardReader(this.#call, this.#dataset, field);
    if (field.type === 'file') return (row) => iri(read(row) as string);

    const datatype = DataFactory.namedNode(partial ?? DATATYPES[field.type]);
    const [places] = isGeographic(field) ? placeColumns(table, [field]) : [];
    const textOf = (row: number) =>
      places ? geoJSONToWkt(geometryAt(places, row)) : (read(row) as string | number).toString();
    return (row) => DataFactory.literal(textOf(row), datatype);
  }
}

/** The engine finds the rows with an equal value, and of those RDF keeps the ones that spell it alike. */
function objectFilter(field: Field, object: Value | undefined, read: (row: number) => Value): Filter {
  const isPresent = not({ kind: 'missing', field });
  if (!object) return isPresent;
  return allOf([candidatesFilter(field, object), isPresent, { kind: 'test', test: (row) => read(row).equals(object) }]);
}

function candidatesFilter(field: Field, object: Value): Filter {
  if (object.termType === 'NamedNode' || field.type === 'file') {
    return object.termType === 'NamedNode' && field.type === 'file' ? EVERYTHING : NOTHING;
  }
  if (isGeographic(field)) return object.datatype.value === WKT ? EVERYTHING : NOTHING;
  if (field.type === 'text' || field.type === 'boolean') return { kind: 'exact', field, value: object.value };
  try {
    return { kind: 'range', field, ...parseSpan(object.value, field, TimeZone.utc) };
  } catch (error) {
    if (error instanceof ApiError) return NOTHING;
    throw error;
  }
}
