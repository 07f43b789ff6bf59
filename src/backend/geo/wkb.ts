// Geometries in hexadecimal well-known binary, as PostGIS writes them in a CSV export.

/** The byte order, a type in that order, and at least the length of a list. */
export const HEX_WKB = /^(?:\\x|0x)?((?:01[\da-f]{4}00[\da-f]0|00[\da-f]000[\da-f]{4})[\da-f]{8,})$/i;

const TYPES = [undefined, 'Point', 'LineString', 'Polygon', 'MultiPoint', 'MultiLineString', 'MultiPolygon'];
const COLLECTION = 7;
const [HAS_Z, HAS_M, HAS_SRID] = [0x80000000, 0x40000000, 0x20000000];

interface Shape {
  readonly type: string;
  readonly coordinates?: unknown;
  readonly geometries?: readonly Shape[];
}

/** Gives an unchecked GeoJSON geometry. Throws unless the digits are exactly one geometry. */
export function parseWkb(hex: string): { geometry: Shape; srid: number | undefined } {
  const reader = new WkbReader(Uint8Array.from(hex.match(/../g)!, (pair) => parseInt(pair, 16)));
  const geometry = reader.shape();
  if (reader.position * 2 !== hex.length) throw new RangeError('Digits follow the geometry.');
  return { geometry, srid: reader.srid };
}

class WkbReader {
  position = 0;
  srid: number | undefined;
  readonly #view: DataView;
  #isLittleEndian = true;

  constructor(bytes: Uint8Array) {
    this.#view = new DataView(bytes.buffer);
  }

  shape(): Shape {
    this.#isLittleEndian = this.#view.getUint8(this.#advance(1)) === 1;
    const flags = this.#integer();
    if (flags & HAS_SRID) this.srid = this.#integer() || undefined;
    // PostGIS marks heights and measures with flags, and ISO adds 1000 to the type for a height and 2000 for a measure.
    const code = flags & ~(HAS_Z | HAS_M | HAS_SRID);
    const [kind, extras] = [code % 1000, Math.floor(code / 1000)];
    const [hasHeight, hasMeasure] = [Boolean(flags & HAS_Z || extras & 1), Boolean(flags & HAS_M || extras & 2)];
    const position = () => {
      const numbers = Array.from({ length: hasHeight ? 3 : 2 }, () => this.#double());
      if (hasMeasure) this.#double();
      return numbers;
    };

    if (kind === COLLECTION) return { type: 'GeometryCollection', geometries: this.#list(() => this.shape()) };
    const type = extras <= 3 && TYPES[kind];
    if (!type) throw new RangeError(`The type ${code} is not known.`);
    if (type === 'Point') return { type, coordinates: position().filter((number) => !Number.isNaN(number)) };
    if (type === 'LineString') return { type, coordinates: this.#list(position) };
    if (type === 'Polygon') return { type, coordinates: this.#list(() => this.#list(position)) };
    return { type, coordinates: this.#list(() => this.shape().coordinates) };
  }

  /** Grows item by item, so that a false length runs out of bytes rather than of memory. */
  #list<Item>(readItem: () => Item): Item[] {
    const items: Item[] = [];
    for (let left = this.#integer(); left > 0; left--) items.push(readItem());
    return items;
  }

  #integer(): number {
    return this.#view.getUint32(this.#advance(4), this.#isLittleEndian);
  }

  #double(): number {
    return this.#view.getFloat64(this.#advance(8), this.#isLittleEndian);
  }

  /** Gives the position that it moves on from. */
  #advance(bytes: number): number {
    this.position += bytes;
    return this.position - bytes;
  }
}
