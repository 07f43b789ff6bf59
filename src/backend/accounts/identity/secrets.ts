import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';

/** 32 characters, so that each stands for five random bits. */
const ALPHABET = 'abcdefghijkmnpqrstuvwxyz23456789';

export function randomText(length = 40): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(length)), (byte) => ALPHABET[byte % ALPHABET.length]).join(
    '',
  );
}

/** A name for something stored. It proves nothing. */
export const randomId = (): string => randomText(16);

/** A fast hash is enough for a random secret, and comparing hashes tells a stopwatch nothing about the secret. */
export const hashOf = (secret: string): string => bytesToHex(sha256(secret));
