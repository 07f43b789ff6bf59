import { ApiError } from '../../../protocol/errors.js';
import { MINUTE } from '../../table/calendar.js';
import { RecentMap } from '../recent-map.js';
import { NO_PASSWORD, isPassword } from './passwords.js';
import { hashOf, randomText } from './secrets.js';
import { plainUsername, type User, type Users } from './users.js';

const WINDOW = 15 * MINUTE;

/** Failures allowed in a window. The limit on a name is the loosest, so that one stranger cannot lock its owner out. */
const LIMITS = { pair: 5, address: 30, name: 100 };

const MOST_TRACKED = 50_000;
const MOST_REMEMBERED = 1000;

interface Tally {
  failures: number;
  readonly ends: number;
}

/** Checks passwords, and stops those who guess. */
export class PasswordCheck {
  readonly #tallies = new RecentMap<Tally>(MOST_TRACKED);
  /** HTTP Basic sends the password with every request, and the slow hash should be paid for once. */
  readonly #verdicts = new RecentMap<Promise<boolean>>(MOST_REMEMBERED);
  readonly #pepper = randomText();

  async verify(users: Users, username: string, password: string, address: string): Promise<User> {
    const name = hashOf(plainUsername(username));
    const tallies = [
      this.#openTally(`${name} ${address}`, LIMITS.pair),
      this.#openTally(`address ${address}`, LIMITS.address),
      this.#openTally(name, LIMITS.name),
    ];
    const user = users.named(username);
    const stored = user?.password ?? NO_PASSWORD;
    const fingerprint = hashOf(JSON.stringify([this.#pepper, name, stored.hash, password]));
    const attempt = async () => {
      // Counted before it is known, or a burst of guesses would all pass the limit together.
      for (const tally of tallies) tally.failures++;
      const isRight = await isPassword(password, stored);
      if (isRight) for (const tally of tallies) tally.failures--;
      else this.#verdicts.delete(fingerprint);
      return isRight;
    };
    if ((await this.#verdicts.obtain(fingerprint, attempt)) && user) return user;
    throw new ApiError('unauthorized', 'The username or the password is wrong.');
  }

  #openTally(key: string, limit: number): Tally {
    const start = () => ({ failures: 0, ends: Date.now() + WINDOW });
    if (this.#tallies.obtain(key, start).ends <= Date.now()) this.#tallies.delete(key);
    const tally = this.#tallies.obtain(key, start);
    if (tally.failures < limit) return tally;
    const message = `Too many failed sign-ins. Try again in ${Math.ceil((tally.ends - Date.now()) / MINUTE)} min.`;
    throw new ApiError('quota', message, { resetsAt: new Date(tally.ends) });
  }
}
