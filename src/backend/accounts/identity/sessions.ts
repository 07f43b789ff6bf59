import type { Arrival } from '../../backend.js';
import { DAY, SECOND } from '../../table/calendar.js';
import type { Change, Store } from '../state/store.js';
import { hashOf, randomText } from './secrets.js';
import type { User, Users } from './users.js';

const LIFETIME = 14 * DAY;
const MOST_PER_USER = 20;

/** Sign-ins, each known by a cookie. */
export class Sessions {
  readonly #store: Store;
  readonly #keepsCookie: boolean;

  /** A backend in a browser can neither read nor set cookies. Having one visitor, it keeps theirs itself. */
  constructor(store: Store, keepsCookie = false) {
    this.#store = store;
    this.#keepsCookie = keepsCookie;
  }

  userOf(arrival: Arrival, users: Users): User | undefined {
    const session = this.#store.items('sessions').get(this.#keyOf(arrival));
    const user = users.withId(session?.user);
    // A new password ends the sessions of the old one.
    return session && session.expires > Date.now() && session.passwordStamp === user?.password.salt ? user : undefined;
  }

  /** Gives the headers of the reply. */
  async start(arrival: Arrival, { id: user, password }: User): Promise<HeadersInit> {
    const token = randomText();
    const created = Date.now();
    await this.#store.write(() => [
      ...this.#store.removals('sessions', (session) => session.user === user).slice(0, 1 - MOST_PER_USER),
      ...this.#ending(arrival),
      ['sessions', hashOf(token), { user, created, expires: created + LIFETIME, passwordStamp: password.salt }],
      ...(this.#keepsCookie ? [['cookies', 'session', hashOf(token)] as const] : []),
    ]);
    return cookieHeader(arrival, token, LIFETIME);
  }

  async end(arrival: Arrival): Promise<HeadersInit> {
    await this.#store.write(() => this.#ending(arrival));
    return cookieHeader(arrival, '', 0);
  }

  #ending(arrival: Arrival): Change[] {
    const key = this.#keyOf(arrival);
    return this.#store.items('sessions').has(key) ? [['sessions', key, null]] : [];
  }

  #keyOf(arrival: Arrival): string {
    if (this.#keepsCookie) return this.#store.items('cookies').get('session') ?? '';
    const pattern = new RegExp(`(?:^|;)\\s*${cookieName(arrival)}=(\\w+)`);
    const token = pattern.exec(arrival.request.headers.get('Cookie') ?? '')?.[1];
    return token ? hashOf(token) : '';
  }
}

const isSecure = ({ baseUrl }: Arrival) => baseUrl.startsWith('https:');

/** The prefix keeps other subdomains from planting the cookie. */
function cookieName(arrival: Arrival): string {
  return isSecure(arrival) ? '__Host-ods_session' : 'ods_session';
}

function cookieHeader(arrival: Arrival, token: string, lifetime: number): HeadersInit {
  const flags = `Path=/; Max-Age=${lifetime / SECOND}; HttpOnly; SameSite=Lax${isSecure(arrival) ? '; Secure' : ''}`;
  return { 'Set-Cookie': `${cookieName(arrival)}=${token}; ${flags}` };
}
