import { warn } from './warn.js';

export type Writer = (text: string | undefined) => void;

const URL_ATTRIBUTES = /^(href|xlink:href|src|action|formaction|poster|background|cite|ping)$/;
const SAFE_PROTOCOLS = /^(https?|mailto|tel|sms|geo|s?ftp|webcal|blob|file):$/;

/** Elements whose attributes load code, or rewrite other attributes or the page's addresses. */
const REFUSED_ELEMENTS = /^(script|base|meta|link|object|embed|animate|set)$/;

/** Whether an address can be followed without running code. */
function isSafeUrl(text: string, { isImage = false } = {}): boolean {
  try {
    const { protocol, pathname } = new URL(text, 'https://relative.invalid/');
    return SAFE_PROTOCOLS.test(protocol) || (isImage && protocol === 'data:' && pathname.startsWith('image/'));
  } catch {
    return false;
  }
}

/** Gives the way to write values from a template to an attribute, or nothing if no value would be safe there. */
export function attributeWriter(element: Element, name: string): Writer | undefined {
  const isHandler = /^on[a-z]+$/i.test(name);
  if (isHandler || name === 'srcdoc' || REFUSED_ELEMENTS.test(element.localName)) {
    element.removeAttribute(name);
    warn(`{{ }} is refused in “${name}” of <${element.localName}>, where data could run as code.`);
    return undefined;
  }
  if (name === 'class') return classWriter(element);
  if (name === 'style') return styleWriter(element);
  const isUrl = URL_ATTRIBUTES.test(name) && !element.localName.startsWith('ods-');
  const isImage = element.localName === 'img' || element.localName === 'image';
  return (text) => {
    const isRefused = isUrl && text !== undefined && !isSafeUrl(text, { isImage });
    if (isRefused) warn(`an address in “${name}” of <${element.localName}> was refused, as it is not a web address.`);
    if (text === undefined || isRefused || (name === 'src' && !text)) element.removeAttribute(name);
    else element.setAttribute(name, text);
  };
}

/** Leaves alone the classes that others gave the element. */
export function classWriter({ classList }: Element): Writer {
  let written: string[] = [];
  return (text = '') => {
    const wanted = text.split(/\s+/).filter(Boolean);
    classList.remove(...written.filter((name) => !wanted.includes(name)));
    written = wanted.filter((name) => written.includes(name) || !classList.contains(name));
    classList.add(...wanted);
  };
}

/** Goes through the object model, which a strict Content-Security-Policy allows. */
export function styleWriter(element: Element): Writer {
  const { style } = element as HTMLElement;
  const parsed = document.createElement('div').style;
  return (text = '') => {
    for (const name of parsed) style.removeProperty(name);
    parsed.cssText = text;
    if (text) style.cssText += parsed.cssText;
  };
}
