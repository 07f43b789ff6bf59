import type { Field } from '../../protocol/dataset.js';

export type DateOrder = 'dmy' | 'mdy' | 'ymd';

/** How values are written. A field's own conventions overrule its dataset's. */
export interface Conventions {
  readonly decimal_separator?: '.' | ',';
  readonly date_order?: DateOrder;
  readonly point_order?: 'lat,lon' | 'lon,lat';
}

export interface ListedField extends Partial<Field>, Conventions {
  readonly name: string;
  /** The column's header, where the field is to have a name of its own. */
  readonly column?: string;
}

/** All in a dataset's settings that bears on what is read from its file. Whatever is absent is guessed. */
export interface ReadSettings extends Conventions {
  readonly sheet?: string;
  readonly layer?: string;
  readonly encoding?: string;
  readonly separator?: string;
  /** From 1. 0 says that there is no header. */
  readonly header_line?: number;
  readonly missing?: readonly string[];
  readonly crs?: string;
  readonly coordinates?: { readonly x: string; readonly y: string } | false;
  /** That of times written without an offset. */
  readonly timezone?: string;
  readonly fields?: readonly ListedField[];
  /** The fields come from a data package, which cannot name facets, so those are still guessed. */
  readonly guessesFacets?: boolean;
}
