import { isObject } from '../../is-object.js';
import type { Job } from '../job.js';
import { isGeometryType } from '../places/geometry.js';
import type { RawColumn, RawTable } from './raw-table.js';
import { recode } from './recode.js';
import { TableBuilder } from './table-builder.js';

const DEEPEST_FLATTENING = 4;

/** Joins the items of a list until the whole column is known, and with it a separator that no item holds. */
const LIST_MARK = '\x1f';
const LIST_SEPARATORS = [',', ';', '|', '¦'];

const isScalar = (value: unknown) => typeof value !== 'object';

/** Gathers objects or features into a table, with a column for each key that any of them has. */
export class RecordBuilder {
  readonly #table: TableBuilder;
  readonly #job: Job;
  readonly #indexOfKey = new Map<string, number>();
  /** The keys as their columns are shown. One that the first records lack goes where a later record has it. */
  readonly #keyOrder: string[] = [];
  /** The new keys of the record in hand, which go before the next key that it shares with earlier ones. */
  #unplacedKeys: string[] = [];
  readonly #listKeys = new Set<string>();
  readonly #geometries: unknown[] = [];

  constructor(job: Job) {
    this.#table = new TableBuilder(job);
    this.#job = job;
  }

  get rowCount(): number {
    return this.#table.rowCount;
  }

  get hasGeometries(): boolean {
    return this.#geometries.length > 0;
  }

  /** Gives columns their place, even if no record fills them. */
  declare(keys: readonly string[]): void {
    for (const key of keys) this.#set(key, null, 0);
    this.#placeKeys(this.#keyOrder.length);
  }

  /** Leave `geometry` out for a record that is not a feature. */
  add(properties: unknown, geometry?: unknown): void {
    if (isObject(properties)) for (const key of Object.keys(properties)) this.#set(key, properties[key], 0);
    else if (properties !== null && properties !== undefined) this.#set('value', properties, 0);
    this.#placeKeys(this.#keyOrder.length);
    if (geometry !== undefined) this.#geometries[this.rowCount] = geometry;
    this.#table.endRow(this.rowCount + 1);
  }

  addFeature({ id, properties, geometry = null }: { id?: unknown; properties?: unknown; geometry?: unknown }): void {
    const own = isObject(properties) ? properties : {};
    this.add(id === undefined || 'id' in own ? own : { id, ...own }, geometry);
  }

  /** To be awaited when the job is due to pause. */
  pause(share: number): Promise<void> {
    this.#job.advance('parsing', share, { rows: this.rowCount });
    return this.#job.pause();
  }

  async finish(): Promise<Pick<RawTable, 'columns' | 'lines' | 'geometries'>> {
    const keys = [...this.#indexOfKey.keys()];
    const { columns, lines } = await this.#table.finish(keys, this.#job);
    // A key that is null in some records and an object in others has its values in the columns of that object.
    const isVacated = ({ header, dictionary }: RawColumn) =>
      !dictionary.text && keys.some((key) => key.startsWith(`${header}.`));
    return {
      columns: this.#keyOrder
        .map((key) => columns[this.#indexOfKey.get(key)!]!)
        .filter((column) => !isVacated(column))
        .map((column) => this.#withListsJoined(column)),
      lines,
      geometries: this.hasGeometries ? Array.from(lines, (_, row) => this.#geometries[row]) : undefined,
    };
  }

  #set(key: string, value: unknown, depth: number): void {
    if (isObject(value) && depth < DEEPEST_FLATTENING && !isPlace(value)) {
      for (const inner of Object.keys(value)) this.#set(`${key}.${inner}`, value[inner], depth + 1);
      return;
    }
    let index = this.#indexOfKey.get(key);
    if (index === undefined) {
      this.#indexOfKey.set(key, (index = this.#indexOfKey.size));
      this.#unplacedKeys.push(key);
    } else if (this.#unplacedKeys.length > 0 && this.#keyOrder.includes(key)) {
      this.#placeKeys(this.#keyOrder.indexOf(key));
    }
    this.#table.column(index).set(this.rowCount, this.#cellOf(key, value));
  }

  #placeKeys(position: number): void {
    if (this.#unplacedKeys.length === 0) return;
    this.#keyOrder.splice(position, 0, ...this.#unplacedKeys);
    this.#unplacedKeys = [];
  }

  #cellOf(key: string, value: unknown): string | number {
    if (typeof value === 'string' || typeof value === 'number') return value;
    if (value === null || value === undefined) return '';
    if (isObject(value) && isPoint(value)) return pointText([value.lat, value.lon ?? value.lng] as number[]);
    if (!Array.isArray(value)) return JSON.stringify(value);
    // A pair of numbers keeps its brackets, as it may be a position.
    const isPair = value.length === 2 && value.every((item) => typeof item === 'number');
    if (isPair || !value.every(isScalar)) return JSON.stringify(value);
    this.#listKeys.add(key);
    return value.join(LIST_MARK);
  }

  #withListsJoined(column: RawColumn): RawColumn {
    if (!this.#listKeys.has(column.header) || !column.dictionary.text) return column;
    const plain = recode(column, (text) => text.replace(/^\[([-\d.]+),([-\d.]+)\]$/, `$1${LIST_MARK}$2`));
    const listSeparator = LIST_SEPARATORS.find((separator) => !plain.dictionary.text.includes(separator)) ?? ',';
    return { ...recode(plain, (text) => text.replaceAll(LIST_MARK, listSeparator)), listSeparator };
  }
}

/** Writes a known position so that it cannot be taken for any two numbers. */
export function pointText(latLon: readonly number[]): string {
  return latLon.map((degrees) => (/\.\d\d+$/.test(String(degrees)) ? degrees : degrees.toFixed(9))).join(', ');
}

function isPoint(value: Record<string, unknown>): boolean {
  return (
    typeof value.lat === 'number' && typeof (value.lon ?? value.lng) === 'number' && Object.keys(value).length === 2
  );
}

function isPlace(value: Record<string, unknown>): boolean {
  const isShape = isGeometryType(value.type) && ('coordinates' in value || 'geometries' in value);
  return isShape || (value.type === 'Feature' && 'geometry' in value) || isPoint(value);
}
