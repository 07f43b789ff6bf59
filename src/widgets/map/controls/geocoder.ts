import type { Bounds } from '../../../protocol/geometry.js';
import { pause } from '../../../ui/pause.js';
import { around, MOST_PLACES, type Place } from './places.js';

/** Nominatim's policy allows one request a second. */
const INTERVAL = 1000;

interface NominatimPlace {
  readonly display_name?: string;
  /** South, north, west, east. */
  readonly boundingbox?: readonly string[];
}

interface PhotonPlace {
  readonly geometry?: { readonly coordinates?: readonly number[] };
  /** `extent` is west, north, east, south. */
  readonly properties?: Readonly<Partial<Record<'name' | 'street' | 'city' | 'state' | 'country', string>>> & {
    readonly extent?: readonly number[];
  };
}

// Shared by every map of the page, since a service counts them as one visitor.
const answers = new Map<string, Place[]>();
let nextTurn = 0;

/** Asks a Photon or Nominatim service. It remembers answers, and keeps its requests apart. */
export async function geocode(
  service: string,
  type: 'photon' | 'nominatim',
  text: string,
  signal: AbortSignal,
): Promise<Place[]> {
  const url = new URL(service, document.baseURI);
  url.searchParams.set('q', text);
  url.searchParams.set('limit', String(MOST_PLACES));
  if (type === 'nominatim') url.searchParams.set('format', 'jsonv2');
  const known = answers.get(url.href);
  if (known) return known;

  // Photon is made for searching as the reader types, once they pause.
  do {
    const delay = type === 'photon' ? 300 : Math.max(nextTurn - Date.now(), 0);
    await pause(delay);
    signal.throwIfAborted();
  } while (type === 'nominatim' && Date.now() < nextTurn);
  if (type === 'nominatim') nextTurn = Date.now() + INTERVAL;

  const response = await fetch(url, { signal, credentials: 'omit', referrerPolicy: 'strict-origin' });
  if (!response.ok) throw new Error(`The place service answered ${response.status}.`);
  const reply = (await response.json()) as NominatimPlace[] | { features: PhotonPlace[] };
  const places = (Array.isArray(reply) ? reply.map(fromNominatim) : reply.features.map(fromPhoton))
    .filter(({ name, bounds }) => name && bounds.every(Number.isFinite))
    .slice(0, MOST_PLACES);
  answers.set(url.href, places);
  return places;
}

function boundsFrom(numbers: readonly (string | number)[], order: readonly number[]): Bounds {
  return order.map((index) => Number(numbers[index])) as unknown as Bounds;
}

function fromNominatim({ display_name: fullName = '', boundingbox = [] }: NominatimPlace): Place {
  const [name = '', ...rest] = fullName.split(', ');
  return { name, detail: rest.join(', '), bounds: boundsFrom(boundingbox, [2, 0, 3, 1]) };
}

function fromPhoton({ geometry, properties: { name, street, city, state, country, extent } = {} }: PhotonPlace): Place {
  const [first = '', ...rest] = new Set([name, street, city, state, country].filter(Boolean));
  const [lon = NaN, lat = NaN] = geometry?.coordinates ?? [];
  return { name: first, detail: rest.join(', '), bounds: extent ? boundsFrom(extent, [0, 3, 2, 1]) : around(lon, lat) };
}
