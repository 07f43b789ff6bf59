import type { Quotas } from '../../portal/settings.js';
import { JSON_TYPE } from '../../routes/replies.js';
import { DAY, SECOND, formatDay, startOfDay } from '../../table/calendar.js';
import { hashOf } from '../identity/secrets.js';
import type { User } from '../identity/users.js';
import type { Counters } from './counters.js';

const ERROR_CODES = { anonymous: 10005, signed_in: 10002 };

/** Further addresses share one allowance, so that they cannot fill the memory. */
const MOST_CALLERS = 200_000;

export interface Allowance {
  readonly headers: Readonly<Record<string, string>>;
  /** Set if the day's calls are spent. */
  readonly refusal?: Response;
}

/** Counts calls for each user, whichever way they came in, and for each address of the anonymous. */
export class DailyQuotas {
  readonly #calls: Counters;
  #day = '';

  constructor(calls: Counters) {
    this.#calls = calls;
  }

  spend(quotas: Quotas | undefined, user: User | undefined, address: string): Allowance {
    const kind = user ? 'signed_in' : 'anonymous';
    const limit = quotas?.[kind];
    if (limit === undefined) return { headers: {} };

    const key = this.#keyOf(user, address);
    const isSpent = this.#calls.get(key) >= limit;
    if (!isSpent) this.#calls.add(key);
    const reset = startOfDay(Date.now()) + DAY;
    const counts = {
      'X-RateLimit-Limit': String(limit),
      'X-RateLimit-Remaining': String(Math.max(0, limit - this.#calls.get(key))),
      'X-RateLimit-Reset': `${formatDay(reset)} 00:00:00+00:00`,
    };
    const headers = { ...counts, 'Access-Control-Expose-Headers': Object.keys(counts).join(', ') };
    if (!isSpent) return { headers };

    const body = JSON.stringify({
      error: `The ${limit.toLocaleString('en')} calls allowed each day ${user ? 'to your account' : 'without signing in'} are used up.`,
      errorcode: ERROR_CODES[kind],
      call_limit: limit,
      limit_time_unit: 'day',
      reset_time: `${formatDay(reset)}T00:00:00Z`,
    });
    const own = { 'Content-Type': JSON_TYPE, 'Retry-After': secondsUntil(reset) };
    return { headers, refusal: new Response(body, { status: 429, headers: own }) };
  }

  #keyOf(user: User | undefined, address: string): string {
    const day = formatDay(Date.now());
    if (day !== this.#day) this.#calls.keepOnly((key) => key.startsWith(day));
    this.#day = day;
    if (user) return `${day} ${user.id}`;
    const key = `${day} ${hashOf(day + address).slice(0, 20)}`;
    return this.#calls.get(key) > 0 || this.#calls.size < MOST_CALLERS ? key : `${day} others`;
  }
}

export const secondsUntil = (instant: number): string => String(Math.ceil((instant - Date.now()) / SECOND));
