// Numbers that are read as written, but may not mean what they say.

import { quote } from '../messages.js';
import type { Draft } from './draft.js';
import { isAboutBirth, isAboutEvent, isAboutStart, isAboutTime } from './topics.js';

const PLACEHOLDER = /^-9{3,}(\.9+)?$|^-99\.9+$/;

const DAY_TOPICS = [isAboutTime, isAboutStart, isAboutBirth, isAboutEvent];

/** Such numbers could be anything, so they are not turned into dates unasked. */
export function warnIfTimes(draft: Draft, values: Float64Array): void {
  const areWithin = (low: number, high: number) => !values.some((value) => value < low || value > high);
  if (isAboutTime(draft) && (areWithin(1e8, 5e9) || areWithin(1e11, 5e12))) {
    draft.warn('These numbers look like Unix times. To read them so, set the field\'s "type" to "datetime".');
  } else if (areWithin(20_000, 60_000) && DAY_TOPICS.some((isAbout) => isAbout(draft))) {
    draft.warn('These numbers look like Excel\'s day numbers. To read them so, set the field\'s "type" to "date".');
  }
}

/** Instruments and surveys write -999 for "no value", far below every true one. */
export function warnIfPlaceholder(draft: Draft, values: Float64Array): void {
  let lowest = 0;
  for (const value of values) if (value < lowest) lowest = value;
  if (!PLACEHOLDER.test(String(lowest)) || values.some((value) => value > lowest && value < lowest * 0.7)) return;
  const code = values.indexOf(lowest);
  const text = quote(draft.text(code));
  draft.warn(`${text} was read as a number. If it stands for "no value", set "missing" to [${text}].`, [code]);
}

/** A spreadsheet saves a long identifier as it shows it, such as 2.17501E+13. */
export function warnIfRounded(draft: Draft): void {
  const code = draft.counts.findIndex((_, code) => /^\d[.,]\d+E\+\d\d$/.test(draft.text(code)));
  if (code < 0) return;
  const lost = `${quote(draft.text(code))} has lost digits, as happens when a spreadsheet saves a long identifier.`;
  draft.warn(`${lost} Export the file again with this column as text.`, [code]);
}
