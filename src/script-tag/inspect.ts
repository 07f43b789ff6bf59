import { plainName } from '../ui/attributes.js';

/** Attributes that mean nothing without the template engine. */
const TEMPLATE_ATTRIBUTE =
  /^(ng-(?!app|cloak)|ods-(?!hold|auto-resize|widget-tooltip|\w+-context$)|show-if|hide-category-if|.*parameter-formatter)/;

/** Whether a node inside a context or an `ng-app` needs the template engine. Its child elements are not looked at. */
export function isTemplated(element: Element): boolean {
  const hasBraces = ({ nodeValue }: Node) => nodeValue?.includes('{{');
  const isTemplatedAttribute = (attribute: Attr) =>
    hasBraces(attribute) ||
    TEMPLATE_ATTRIBUTE.test(plainName(attribute.name)) ||
    (attribute.name.endsWith('-parameters') && /\.parameters\b/.test(attribute.value));
  return (
    [...element.attributes].some(isTemplatedAttribute) ||
    element.classList.contains('ng-cloak') ||
    [...element.childNodes].some(hasBraces) ||
    // The engine also mends what a page editor's paragraphs cut apart.
    (element.localName.startsWith('ods-') && element.closest('p') !== null)
  );
}
