import type { Attributes } from '../../query/conditions.js';
import type { PasswordHash } from './passwords.js';

export interface User {
  readonly id: string;
  readonly username: string;
  readonly name?: string;
  readonly password: PasswordHash;
  readonly admin?: boolean;
  readonly groups?: readonly string[];
  readonly attributes?: Readonly<Record<string, string | readonly string[]>>;
}

/** Names are compared without case, since phones capitalise them. */
export const plainUsername = (username: string): string => username.trim().normalize('NFC').toLowerCase();

/** The accounts at one moment. */
export class Users {
  readonly #byId: ReadonlyMap<string, User>;
  readonly #byName: ReadonlyMap<string, User>;

  constructor(users: readonly User[] = []) {
    this.#byId = new Map(users.map((user) => [user.id, user]));
    this.#byName = new Map(users.map((user) => [plainUsername(user.username), user]));
  }

  get count(): number {
    return this.#byId.size;
  }

  withId(id: string | undefined): User | undefined {
    return id === undefined ? undefined : this.#byId.get(id);
  }

  named(username: string): User | undefined {
    return this.#byName.get(plainUsername(username));
  }
}

/** Every user has the attribute `username`. */
export function attributesOf(user: User | undefined): Attributes {
  const all = new Map(Object.entries(user ? { ...user.attributes, username: user.username } : {}));
  return (name) => [all.get(name) ?? []].flat().filter(Boolean);
}
