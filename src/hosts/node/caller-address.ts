import { isIP, isIPv6 } from 'node:net';

/** The address that a reverse proxy saw. It appends to the header, so all before the last is the caller's own word. */
export function forwardedAddress({ headers }: Request): string | undefined {
  const last = headers.get('X-Forwarded-For')?.split(',').at(-1)?.trim();
  return last && isIP(last) ? last : undefined;
}

/** What counts as one caller. With IPv6, one subscriber has a whole network of 64 bits. */
export function networkOf(address: string): string {
  const plain = address.replace(/^::ffff:(?=\d+\.)/i, '').replace(/%.*/, '');
  if (!isIPv6(plain)) return plain;
  const [head = [], tail = []] = plain.split('::').map((half) => half.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  return groups
    .slice(0, 4)
    .map((group) => Number.parseInt(group, 16).toString(16))
    .join(':');
}
