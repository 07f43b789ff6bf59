// Reads the elements' documentation comments into a custom-elements manifest of the public API alone.
import { readdirSync, readFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';

const WIDGETS = 'src/widgets';

const isPublic = ({ name, privacy = 'public', static: isStatic }) =>
  privacy === 'public' && !isStatic && !name.startsWith('#');

/** The analyzer names source files, which the package does not ship. */
const withoutOrigins = (declaration) =>
  JSON.parse(
    JSON.stringify(declaration, (key, value) => (/^(inheritedFrom|superclass)$/.test(key) ? undefined : value)),
  );

function publicPart(declaration) {
  const { members = [], attributes = [], events = [], ...rest } = withoutOrigins(declaration);
  return { ...rest, attributes, members: members.filter(isPublic), events: events.filter(({ name }) => name) };
}

function moduleOf(family, declarations) {
  const path = `dist/modules/${family}.js`;
  const exports = declarations.flatMap(({ name, tagName }) => [
    { kind: 'js', name, declaration: { name, module: path } },
    { kind: 'custom-element-definition', name: tagName, declaration: { name, module: path } },
  ]);
  return { kind: 'javascript-module', path, declarations, exports };
}

export function analyzeElements() {
  const sources = readdirSync(WIDGETS, { recursive: true })
    .map((file) => `${WIDGETS}/${file.replaceAll('\\', '/')}`)
    .filter((file) => file.endsWith('.ts'))
    .sort()
    .map((file) => ({ file, text: readFileSync(file, 'utf8') }))
    .filter(({ text }) => /@tag |@property\(/.test(text))
    .map(({ file, text }) => ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true));

  const families = new Map();
  for (const { path, declarations } of create({ modules: sources, plugins: litPlugin() }).modules) {
    const family = path.split('/')[2];
    const elements = declarations.filter(({ tagName }) => tagName).map(publicPart);
    if (elements.length > 0) families.set(family, [...(families.get(family) ?? []), ...elements]);
  }
  return { schemaVersion: '1.0.0', modules: [...families].map(([family, elements]) => moduleOf(family, elements)) };
}

/** Every element of a manifest, with the name of its family. */
export function elementsOf({ modules }) {
  return modules.flatMap(({ path, declarations }) =>
    declarations.map((element) => ({ ...element, family: /(\w+)\.js$/.exec(path)[1] })),
  );
}
