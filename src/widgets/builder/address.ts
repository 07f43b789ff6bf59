/** What the fragment of the builder's address asks for. */
interface Fragment {
  /** A whole shared map, as a link's code. */
  readonly map?: string;
  /** One of this browser's own maps. */
  readonly id?: string;
  /** Whether the map is to stand alone in an iframe. */
  readonly isEmbedded: boolean;
}

/** The pages that open a map, without a fragment of the builder's. */
export interface Pages {
  readonly builder: string;
  /** Absent on a page that is not a portal's, which then serves for iframes too. */
  readonly embed?: string;
}

// A portal that keeps its path in the fragment has the builder's after it: `#/map/#id=…`.
const OWN_FRAGMENT = /#((?:map|id)=[^#]*)$/;

export function readFragment(address: string): Fragment {
  const keys = new URLSearchParams(OWN_FRAGMENT.exec(address)?.[1]);
  return { map: keys.get('map') ?? undefined, id: keys.get('id') ?? undefined, isEmbedded: keys.has('embed') };
}

export const withoutFragment = (address: string): string => address.replace(OWN_FRAGMENT, '');

export const ownAddress = ({ builder }: Pages, id: string): string => `${builder}#id=${encodeURIComponent(id)}`;

export const sharedAddress = ({ builder }: Pages, code: string): string => `${builder}#map=${code}`;

export const embedAddress = ({ builder, embed }: Pages, code: string): string =>
  embed ? `${embed}#map=${code}` : `${builder}#map=${code}&embed`;
