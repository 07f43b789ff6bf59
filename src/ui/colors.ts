/** Whether a text is a CSS colour. Outside a browser, it goes by the text's form. */
export function isColor(text: unknown): boolean {
  if (typeof text !== 'string') return false;
  return typeof CSS === 'undefined' ? /^(#[\da-f]{3,8}|[a-z]+(\(.*\))?)$/i.test(text) : CSS.supports('color', text);
}
