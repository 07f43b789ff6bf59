import { fileError, quote, quoteSome, suggestion } from '../messages.js';
import type { ReadSettings } from '../settings.js';
import type { Draft } from '../values/draft.js';

/** Two columns that give a position together. */
export interface Axes {
  readonly x: Draft;
  readonly y: Draft;
  /** `degrees` and `grid` are sure from their headers. Columns named x and y may be anything. */
  readonly kind: 'stated' | 'degrees' | 'grid' | 'unsure';
}

const word = (alternatives: string) => new RegExp(`(?:^| )(?:${alternatives})(?= |$)`);

const NAMES: readonly (readonly [kind: Axes['kind'], x: RegExp, y: RegExp])[] = [
  [
    'degrees',
    word('\\w*longitude?|longitudine|langengrad|laengengrad|lengtegraad|lon|lng|long|xlong?|intptlon|خطو?ط? ?(ال)?طول'),
    word('\\w*latitude?|latitudine|breitengrad|breedtegraad|lat|ylat|intptlat|(خطو?ط?|دايرة) ?(ال)?عرض'),
  ],
  ['grid', word('eastings?'), word('northings?')],
  ['unsure', word('x|xcoord\\w*|coordx|(ال)?طول|س|السيني'), word('y|ycoord\\w*|coordy|(ال)?عرض|ص|الصادي')],
];

/** `mustExist` is off for the later sheets of a workbook, which need not have the stated columns. */
export function findAxes(
  drafts: readonly Draft[],
  { coordinates, crs }: ReadSettings,
  mustExist: boolean,
): Axes | undefined {
  if (coordinates === false) return undefined;
  if (coordinates) {
    const [x, y] = [coordinates.x, coordinates.y].map((key) => statedColumn(drafts, key, mustExist));
    return x && y && { x, y, kind: 'stated' };
  }
  const filled = drafts.filter((draft) => draft.filledRows > 0);
  const pairs = NAMES.flatMap(([kind, xName, yName]) => pairOf(filled, kind, xName, yName) ?? []);
  // A coordinate system is declared for the columns that need one.
  return (crs ? pairs.find(({ kind }) => kind !== 'degrees') : undefined) ?? pairs[0];
}

/** The headers must be alike but for the axis, so that "start_lat" does not go with "end_lon", nor with "long name". */
function pairOf(drafts: readonly Draft[], kind: Axes['kind'], xName: RegExp, yName: RegExp): Axes | undefined {
  const rest = ({ words }: Draft, name: RegExp) =>
    words
      .replace(name, '')
      .replace(/(^| )([xyensw]|east|north|west|south)(?= |$)/g, '')
      .trim();
  const xs = drafts.filter(({ words }) => xName.test(words));
  for (const y of drafts.filter(({ words }) => yName.test(words))) {
    const x = xs.find((other) => other !== y && rest(other, xName) === rest(y, yName));
    if (x) return { x, y, kind };
  }
  return undefined;
}

function statedColumn(drafts: readonly Draft[], key: string, mustExist: boolean): Draft | undefined {
  const draft = drafts.find(({ name }) => name === key) ?? drafts.find(({ label }) => label === key);
  if (draft || !mustExist) return draft;
  const labels = drafts.map(({ label }) => label);
  const advice = suggestion(key, labels) || ` The columns are ${quoteSome(labels, 20)}.`;
  throw fileError(`"coordinates" names ${quote(key)}, but there is no such column.${advice}`);
}
