// Makes the element reference from the manifest.
import { elementsOf } from './analyze.js';

export const REFERENCE = 'docs/elements.md';

const INTRODUCTION = `# Element reference

<!-- Written by \`npm run docs\` from the comments in src/widgets. Edit those. -->

An attribute may also be written with \`data-\` in front. \`NAME\` stands for a context's name, and may be left out where
there is only one. A flag is on when present, unless it says \`false\`. Events bubble, and cross shadow roots.
`;

const code = (text) => `\`${text}\``;
const oneLine = (text = '') => text.replace(/\s*\n\s*/g, ' ');
const row = (cells) => `| ${cells.map((cell) => oneLine(cell).replaceAll('|', '\\|')).join(' | ')} |\n`;

function table(headings, rows) {
  return rows.length === 0 ? '' : `\n${[headings, headings.map(() => '---'), ...rows].map(row).join('')}`;
}

const described = (heading, items = [], label = ({ name }) => name) =>
  table(
    [heading, 'Meaning'],
    items.map((item) => [code(label(item)), item.description]),
  );

function signature({ kind, name, parameters = [] }) {
  const names = parameters.map((parameter) => parameter.name + (parameter.optional ? '?' : ''));
  return kind === 'method' ? `${name}(${names.join(', ')})` : name;
}

function attributeTable(attributes) {
  const hasProperties = attributes.some(({ fieldName }) => fieldName);
  if (!hasProperties) return described('Attribute', attributes);
  const meaning = ({ description, default: value = '' }) =>
    /^(\d+|'.+')$/.test(value) ? `${description} Default: ${code(value.replaceAll("'", ''))}.` : description;
  return table(
    ['Attribute', 'Property', 'Meaning'],
    attributes.map((one) => [code(one.name), one.fieldName ? code(one.fieldName) : '', meaning(one)]),
  );
}

function section({ tagName, family, description, attributes, members, events, slots, cssParts, cssProperties }) {
  const scriptOnly = members.filter(({ attribute }) => !attribute);
  return [
    `\n## ${tagName}\n\n${oneLine(description)} In ${code(`open-data-widgets/${family}`)}.\n`,
    attributeTable(attributes),
    described('Property or method', scriptOnly, signature),
    described('Event', events),
    described('Slot', slots, ({ name }) => name || '(default)'),
    described('Part', cssParts),
    described('Token', cssProperties),
  ].join('');
}

export function referenceOf(manifest) {
  const elements = elementsOf(manifest).sort((one, other) => one.tagName.localeCompare(other.tagName, 'en'));
  const contents = elements.map(({ tagName }) => `[${tagName.slice('ods-'.length)}](#${tagName})`).join(' · ');
  return `${INTRODUCTION}\n${contents}\n${elements.map(section).join('')}`;
}
