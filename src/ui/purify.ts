import DOMPurify from 'dompurify';
import { resolveAddress } from './links.js';

/** Besides scripts, all that could restyle the page, pass for a part of it, or ask the reader for something. */
const FORBID_TAGS = ['style', 'form', 'input', 'button', 'select', 'textarea', 'dialog', 'template', 'slot', 'area'];
const FORBID_ATTR = ['style', 'class', 'id', 'name', 'part', 'slot', 'role', 'tabindex', 'popover', 'srcset'];

/** Import `sanitize.js` instead, which loads this on demand. */
export function purify(markup: string, base = document.baseURI): DocumentFragment {
  const cleaned = DOMPurify.sanitize(markup, {
    USE_PROFILES: { html: true },
    ALLOW_DATA_ATTR: false,
    RETURN_DOM_FRAGMENT: true,
    FORBID_TAGS,
    FORBID_ATTR,
  });
  const fragment = cleaned ?? new DocumentFragment();
  for (const element of fragment.querySelectorAll('[href], [src]')) {
    const name = element.hasAttribute('href') ? 'href' : 'src';
    element.setAttribute(name, resolveAddress(element.getAttribute(name) ?? '', base));
  }
  for (const link of fragment.querySelectorAll('a')) {
    Object.assign(link, { target: '_blank', rel: 'noopener noreferrer' });
  }
  for (const image of fragment.querySelectorAll('img:not([alt])')) image.setAttribute('alt', '');
  return fragment;
}
