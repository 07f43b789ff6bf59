// What an API puts around its records.

import type { ReadingWarning } from '../../../protocol/reading.js';
import { isObject } from '../../is-object.js';
import { counted, quote, quoteSome } from '../messages.js';
import type { RawTable } from '../raw/raw-table.js';
import { JsonText, type Members, type Span } from './json-text.js';

/** Where APIs put their records, and where they say how many there are in all. */
const RECORD_KEYS = ['features', 'records', 'results', 'data', 'items', 'rows', 'value', 'result', 'hits'];
const TOTAL_KEYS = ['nhits', 'total_count', 'total', 'totalFeatures', 'numberMatched'];

const DEEPEST_ENVELOPE = 3;

interface FoundRecords {
  readonly list: Span;
  /** The members of the object that holds the list. */
  readonly beside: Members;
  readonly warnings: readonly ReadingWarning[];
}

/** The list of records among an object's members, or among those of an envelope such as "result". */
export function findRecords(json: JsonText, members: Members, depth = 0): FoundRecords | undefined {
  const holdsRecords = (key: string, span: Span) => {
    if (json.kindOf(span) !== 'list') return false;
    const [first] = json.items(span);
    return first ? json.kindOf(first) !== 'scalar' || key === 'features' : RECORD_KEYS.includes(key);
  };
  const lists = [...members].filter(([key, span]) => key !== 'errors' && holdsRecords(key, span));
  const known = RECORD_KEYS.flatMap((wanted) => lists.filter(([key]) => key === wanted));
  const lengthOf = ({ start, end }: Span) => end - start;
  const longestFirst = lists.toSorted(([, a], [, b]) => lengthOf(b) - lengthOf(a));
  const [chosen, ...others] = known.length > 0 ? known.slice(0, 1) : longestFirst;
  if (chosen) {
    const message = `Only the longest list, ${quote(chosen[0])}, was read, and not ${quoteSome(others.map(([key]) => key))}.`;
    return { list: chosen[1], beside: members, warnings: others.length > 0 ? [{ message }] : [] };
  }
  if (depth === DEEPEST_ENVELOPE) return undefined;
  const envelopes = [...members].filter(
    ([key, span]) =>
      json.kindOf(span) === 'object' && key !== 'error' && (members.size === 1 || RECORD_KEYS.includes(key)),
  );
  return envelopes.map(([, span]) => findRecords(json, json.members(span), depth + 1)).find(Boolean);
}

/** One page of an API's answer would otherwise pass for the whole dataset. */
export function partialWarnings(json: JsonText, members: Members, { lines }: RawTable): ReadingWarning[] {
  const total = TOTAL_KEYS.map((key) => json.parse(members.get(key))).find((value) => typeof value === 'number');
  const advice = 'it is one page of an answer. Use the full download instead.';
  if (total !== undefined && total > lines.length) {
    return [
      { message: `The file holds ${lines.length.toLocaleString('en')} of ${counted(total, 'record')}: ${advice}` },
    ];
  }
  const properties = json.parse(members.get('properties'));
  const isCut =
    json.parse(members.get('exceededTransferLimit')) ?? (isObject(properties) && properties.exceededTransferLimit);
  return isCut === true
    ? [{ message: `The file holds only the first ${counted(lines.length, 'record')}: ${advice}` }]
    : [];
}
