import { html, type TemplateResult } from 'lit';
import type { Field } from '../protocol/dataset.js';
import type { FieldValue } from '../protocol/responses.js';
import { formatValue } from './format.js';
import { linkTarget } from './links.js';

export interface ValueOptions {
  readonly locale: string;
  /** Gives the address of a `file` value from its id. */
  readonly fileUrl?: (id: string) => string;
  /** Leaves a link out of the tab order. */
  readonly skipped?: boolean;
}

/** A record's value as text, or as a link if it is an address or a file. It is never read as HTML. */
export function renderValue(
  value: FieldValue | undefined,
  field: Field,
  options: ValueOptions,
): TemplateResult | string {
  const text = formatValue(value, field, options.locale);
  const href = typeof value === 'object' && 'filename' in value ? options.fileUrl?.(value.id) : linkTarget(text);
  if (!href) return text;
  return html`<a href=${href} target="_blank" rel="noopener noreferrer" tabindex=${options.skipped ? -1 : 0}
    >${text}</a
  >`;
}
