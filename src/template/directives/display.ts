import { localeOf } from '../../ui/localize.js';
import { plainText, sanitize } from '../../ui/sanitize.js';
import { classWriter, styleWriter } from '../attribute-writer.js';
import { bindAttribute, markAsData } from '../compile.js';
import type { Directive, Directives, Site } from '../directive.js';
import { escapeCss, interpolator } from '../interpolation.js';
import { bind, watch } from '../updates.js';
import { isObject, textOf } from '../values.js';

/** Hides with an inline style, which outranks the page's own and needs no style sheet. */
function hiding(isHidden: (value: unknown) => boolean): Directive {
  return {
    link({ element, variables }, expression) {
      const { style, classList } = element as HTMLElement;
      const read = variables.reader(expression);
      let shownAs = '';
      bind(element, {
        update() {
          const isNowHidden = style.display === 'none' && style.getPropertyPriority('display') === 'important';
          const hides = isHidden(read());
          classList.toggle('ng-hide', hides);
          if (hides === isNowHidden) return false;
          if (hides) shownAs = style.display;
          style.setProperty('display', hides ? 'none' : shownAs, hides ? 'important' : '');
          return true;
        },
      });
    },
  };
}

function classesOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(classesOf).join(' ');
  if (!isObject(value)) return value === false ? '' : textOf(value);
  return Object.keys(value)
    .filter((name) => value[name])
    .join(' ');
}

function classing(applies: (site: Site) => unknown = () => true): Directive {
  return {
    link(site, expression) {
      const read = site.variables.reader(expression);
      watch(site.element, () => (applies(site) ? classesOf(read()) : ''), classWriter(site.element));
    },
  };
}

function declarationsOf(value: unknown, source: string): string {
  return Object.entries(isObject(value) ? value : {})
    .map(([name, setting]) => {
      const property = name.startsWith('--') ? name : name.replace(/[A-Z]/g, '-$&').toLowerCase();
      return `${CSS.escape(property)}:${escapeCss(textOf(setting), ':', source)};`;
    })
    .join('');
}

function address(name: string): Directive {
  return { link: (site, text) => bindAttribute(site, name, text, { allOrNothing: true }) };
}

/** Sets a flag, and the property too, which goes its own way once the reader has used the control. */
function flagging(name: string, property = name): Directive {
  return {
    link({ element, variables }, expression) {
      const read = variables.reader(expression);
      watch(
        element,
        () => Boolean(read()),
        (isOn) => {
          element.toggleAttribute(name, isOn);
          if (property in element && !element.localName.includes('-')) Reflect.set(element, property, isOn);
        },
      );
    },
  };
}

function showText(element: Element, read: () => unknown): void {
  watch(
    element,
    () => textOf(read()),
    (text) => {
      element.textContent = text;
      markAsData(element, text);
    },
  );
}

function showHtml({ element, variables }: Site, expression: string): void {
  const read = variables.reader(expression);
  let latest = '';
  const show = async (markup: string) => {
    latest = markup;
    const content = markup && (await sanitize(markup).catch(() => plainText(markup)));
    if (markup !== latest) return;
    markAsData(element);
    element.replaceChildren(content);
  };
  watch(
    element,
    () => textOf(read()),
    (markup) => void show(markup),
  );
}

/** Shows the text of `when` that names the count itself, or else its plural form in the page's language. */
function showPlural({ element, variables, attributes }: Site): void {
  const readCount = variables.reader(attributes.get('count') ?? '');
  const offset = Number(attributes.get('offset') ?? 0);
  const stated = variables.run(attributes.get('when') ?? '');
  const texts = new Map(Object.entries(isObject(stated) ? stated : {}));
  for (const [name, text] of attributes) if (name.startsWith('when-')) texts.set(name.slice('when-'.length), text);
  const read = () => {
    const count = parseFloat(textOf(readCount()));
    if (Number.isNaN(count)) return '';
    const form = new Intl.PluralRules(localeOf(element)).select(count - offset);
    const text = textOf(texts.get(String(count)) ?? texts.get(form) ?? texts.get('other'));
    return text.replaceAll('{}', String(count - offset));
  };
  showText(element, read);
}

/** The content of a script or a style sheet is code, however it is escaped. */
function content(link: Directive['link']): Directive {
  return { ownsContent: true, link: (site, value) => site.element.localName !== 'style' && link(site, value) };
}

export const displayDirectives: Directives = {
  'ng-init': { link: ({ variables }, statements) => variables.run(statements) },
  'ng-show': hiding((value) => !value),
  'ng-hide': hiding(Boolean),
  'ng-class': classing(),
  'ng-class-odd': classing(({ variables }) => variables.get('$even')),
  'ng-class-even': classing(({ variables }) => variables.get('$odd')),
  'ng-style': {
    link({ element, variables }, expression) {
      const read = variables.reader(expression);
      watch(element, () => declarationsOf(read(), expression), styleWriter(element));
    },
  },
  'ng-href': address('href'),
  'ng-src': address('src'),
  'ng-srcset': address('srcset'),
  'ng-checked': flagging('checked'),
  'ng-selected': flagging('selected'),
  'ng-disabled': flagging('disabled'),
  'ng-required': flagging('required'),
  'ng-readonly': flagging('readonly', 'readOnly'),
  'ng-open': flagging('open'),
  'ng-bind': content(({ element, variables }, expression) => showText(element, variables.reader(expression))),
  'ng-bind-template': content(({ element, variables }, text) => showText(element, interpolator(text, variables))),
  'ng-bind-html': content(showHtml),
  'ods-tooltip': { link: (site, text) => bindAttribute(site, 'title', text) },
  'ng-pluralize': content(showPlural),
};
