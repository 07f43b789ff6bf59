import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils';
import { randomText } from './secrets.js';

/** OWASP's figure for PBKDF2 with SHA-256, the one slow hash that both Node and browsers run off the main thread. */
const ITERATIONS = 600_000;

export interface PasswordHash {
  readonly algorithm: 'pbkdf2-sha256';
  readonly iterations: number;
  readonly salt: string;
  readonly hash: string;
}

/** Checked for a name that has no account, so that the answer takes as long. */
export const NO_PASSWORD: PasswordHash = { algorithm: 'pbkdf2-sha256', iterations: ITERATIONS, salt: 'none', hash: '' };

export async function hashPassword(
  password: string,
  { iterations = ITERATIONS, salt = randomText(26) } = {},
): Promise<PasswordHash> {
  return { algorithm: 'pbkdf2-sha256', iterations, salt, hash: await derive(password, salt, iterations) };
}

export async function isPassword(password: string, { salt, iterations, hash }: PasswordHash): Promise<boolean> {
  return (await derive(password, salt, iterations)) === hash;
}

async function derive(password: string, salt: string, iterations: number): Promise<string> {
  // Keyboards differ in how they compose accents.
  const [secret, saltBytes] = [password.normalize('NFKC'), salt].map((text) => new Uint8Array(utf8ToBytes(text)));
  const key = await crypto.subtle.importKey('raw', secret!, 'PBKDF2', false, ['deriveBits']);
  const bits = await crypto.subtle.deriveBits(
    { name: 'PBKDF2', hash: 'SHA-256', salt: saltBytes!, iterations },
    key,
    256,
  );
  return bytesToHex(new Uint8Array(bits));
}
