// Declares the elements to React's and Vue's type checkers.
import { elementsOf } from './analyze.js';

const camelCase = (name) => name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase());
const member = (name, type, description) => `${description ? `/** ${description} */ ` : ''}'${name}'?: ${type};`;

const PREAMBLE = `import './entries/index.js';

type Tags = HTMLElementTagNameMap;
type Setting = string | number | boolean;
type Listener<Type extends keyof HTMLElementEventMap> = (event: HTMLElementEventMap[Type]) => void;
`;

/** An element's attributes, properties and listeners as one object type. */
function propsOf({ tagName, attributes, members, events }, listenerName) {
  const properties = members.filter(({ kind, readonly }) => kind === 'field' && !readonly);
  // A lone context may drop the prefix. TypeScript leaves names with a dash unchecked, so prefixed ones pass too.
  const settings = attributes
    .map(({ name, description }) => ({ name: name.replace('NAME-', ''), description }))
    .filter(({ name }) => !properties.some((property) => property.name === name));
  const lines = [
    ...properties.map(({ name, attribute, description }) =>
      member(name, `Tags['${tagName}']['${name}']${attribute ? ' | string' : ''}`, description),
    ),
    ...new Map(settings.map(({ name, description }) => [name, member(name, 'Setting', description)])).values(),
    ...events.map(({ name, description }) => member(listenerName(name), `Listener<'${name}'>`, description)),
  ];
  return `{\n${lines.map((line) => `  ${line}\n`).join('')}}`;
}

export function reactTypes(manifest) {
  const elements = elementsOf(manifest).map(
    (element) => `'${element.tagName}': Props<'${element.tagName}', ${propsOf(element, (name) => `on${name}`)}>;`,
  );
  return `import type { DetailedHTMLProps, HTMLAttributes } from 'react';
${PREAMBLE}
type Props<Tag extends keyof Tags, Own> = Omit<DetailedHTMLProps<HTMLAttributes<Tags[Tag]>, Tags[Tag]>, keyof Own> & Own;

declare module 'react' { namespace JSX { interface IntrinsicElements {
${elements.join('\n')}
} } }
`;
}

export function vueTypes(manifest) {
  const listenerName = (name) => camelCase(`on-${name}`);
  const elements = elementsOf(manifest).map(
    (element) => `'${element.tagName}': Component<'${element.tagName}', ${propsOf(element, listenerName)}>;`,
  );
  return `import type { HTMLAttributes, PublicProps } from 'vue';
${PREAMBLE}
type Component<Tag extends keyof Tags, Own> = new () => Tags[Tag] & {
  $props: Omit<HTMLAttributes, keyof Own> & PublicProps & Own;
};

declare module 'vue' { interface GlobalComponents {
${elements.join('\n')}
} }
`;
}
