import type { ComplexAttributeConverter } from 'lit';

/** The plain spelling of an attribute: without a `data-` or `x-` prefix, and with `-` for `_` and `:`. */
export function plainName(name: string): string {
  return name
    .toLowerCase()
    .replace(/[_:]/g, '-')
    .replace(/^(data|x)-/, '');
}

/** Reads an attribute under any of its spellings. The plain one wins. */
export function readAttribute(element: Element, name: string): string | undefined {
  const wanted = plainName(name);
  return element.getAttribute(name) ?? [...element.attributes].find((other) => plainName(other.name) === wanted)?.value;
}

/** A bare attribute is on, and so is any value but `false` and `0`. */
export function isOn(text: string | null | undefined): boolean {
  return text !== null && text !== undefined && !/^\s*['"]?(false|0)['"]?\s*$/i.test(text);
}

/** Splits `a, b` and `[a, b]` alike, dropping quotes. */
export function splitList(text: string | null | undefined): string[] {
  return (text ?? '')
    .replace(/^\s*\[|\]\s*$/g, '')
    .split(',')
    .map((item) => item.trim().replace(/^['"‘’“”]|['"‘’“”]$/g, ''))
    .filter(Boolean);
}

/** Reads the `refine-on-click-*` settings for one context. One that names the context wins. */
export function refineOptions(context: string, read: (name: string) => string | undefined): typeof read {
  return (key) => read(`refine-on-click-${context}-${key}`) ?? read(`refine-on-click-${key}`);
}

// Converters for `@property`. Removing the attribute restores the default.

export function flag(byDefault = false): ComplexAttributeConverter<boolean> {
  return { fromAttribute: (text) => (text === null ? byDefault : isOn(text)) };
}

export function numeric(byDefault?: number): ComplexAttributeConverter<number | undefined> {
  return { fromAttribute: (text) => (text?.trim() && Number.isFinite(Number(text)) ? Number(text) : byDefault) };
}

export const list: ComplexAttributeConverter<string[]> = { fromAttribute: splitList };
