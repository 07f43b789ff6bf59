// Writes dist/: the script tag's loader and chunks, the service worker, and the ES modules with their types.
// `--quick` leaves out the types, the manifest and the list of texts.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, existsSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { build } from 'vite';
import { compactTemplates } from './compact-templates.js';
import { englishTexts } from './english-texts.js';
import { thirdPartyNotices } from './notices.js';
import { pruneTypes } from './prune-types.js';

// Any other value, as under a test runner, would bring in Lit's heavier development build.
process.env.NODE_ENV = 'production';

const { dependencies, exports } = JSON.parse(readFileSync('package.json', 'utf8'));

/** Each folder of src/widgets whose index registers elements, with their tags. */
const families = readdirSync('src/widgets')
  .map((name) => ({ name, entry: `src/widgets/${name}/index.ts` }))
  .filter(({ entry }) => existsSync(entry))
  .map((family) => ({ ...family, tags: readFileSync(family.entry, 'utf8').match(/(?<=define\(')[\w-]+/g) ?? [] }))
  .filter(({ tags }) => tags.length > 0);

/** What nearly every page needs compresses better, and arrives sooner, as two files than as a dozen. */
const SHARED_CHUNKS = [
  // Apart from the rest, since the worker needs it too and has no DOM.
  { name: 'protocol', priority: 1, test: /src.protocol.(errors|fields|fold|limits|pages|query|reading|sort)\.ts/ },
  {
    name: 'core',
    test: new RegExp(
      [
        /node_modules.(lit-element|@lit.reactive-element|@lit.task)\b/,
        /lit(-html)?.(lit-html|decorators|directives.(guard|live|repeat))\.js/,
        /oxc-project/,
        /src.ui.(clamp|element|events|focus-keeper|format|icon|inline-style|links|pause|states)\.ts/,
        /src.widgets.context.(context-consumer|context-element|context-task|count-announcer)\.ts/,
      ]
        .map(({ source }) => source)
        .join('|'),
    ),
  },
  // Scraps that tables, filters and popups share, each of which would weigh more as a file than as code.
  {
    name: 'labels',
    priority: -1,
    includeDependenciesRecursively: false,
    test: /src.(ui.(facet-labels|field-value|list-keys|meta-messages|wall-time|word-match)|template.body|widgets.table.messages)\.ts/,
  },
  // Likewise for charts and maps, then for maps and the other views.
  {
    name: 'drawing',
    priority: -1,
    includeDependenciesRecursively: false,
    test: /lit(-html)?.(async-directive|directives.ref)\.js|src.(ui.(colors|durations)|widgets.share.shareable-query)\.ts/,
  },
  {
    name: 'views',
    priority: -1,
    includeDependenciesRecursively: false,
    test: /src.(ui.(auto-resize|icons)|widgets.context.(field-choice|view-state))\.ts/,
  },
  // What every chart needs. Maps take d3-scale and the palettes too, so those stay apart.
  {
    name: 'chart-core',
    priority: -1,
    includeDependenciesRecursively: false,
    test: /node_modules.d3-(shape|path)[\\/]|src.widgets.chart.(?!figures-table|markup|draw.(funnel|radial|spread|squarify|treemap))/,
  },
  // What every map needs, Leaflet included, so that the loader can ask for it all at once.
  {
    name: 'map-core',
    priority: -1,
    includeDependenciesRecursively: false,
    test: new RegExp(
      [
        /node_modules.leaflet[\\/]/,
        /src.widgets.map.(?!messages.(fr|ar)|modes|records|icon-library|picto|controls.(search|places|geocoder)|stage.(outline|snapshot|area-[eh]))/,
        /src.widgets.map.modes.load-mode/,
        /src.cartography.(?!aggregate|class|gradients|join|pictos|validate)/,
      ]
        .map(({ source }) => source)
        .join('|'),
    ),
  },
];

/** Every source file that went into a bundle. */
const bundled = new Set();

async function bundle({ entry, format, output, external, define, minify = true }) {
  const [result] = await build({
    logLevel: 'warn',
    define,
    plugins: [compactTemplates()],
    build: {
      target: 'es2022',
      emptyOutDir: false,
      sourcemap: true,
      minify,
      lib: { entry, formats: [format], name: 'unused' },
      rolldownOptions: {
        external,
        preserveEntrySignatures: 'allow-extension',
        checks: { pluginTimings: false },
        output: { minify, comments: !minify, ...output },
      },
    },
  });
  for (const chunk of result.output) chunk.moduleIds?.forEach((id) => bundled.add(id));
  return result.output;
}

async function buildScriptTag() {
  const names = 'chunks/next/[name].js';
  const entry = { setup: 'src/script-tag/setup.ts', worker: 'src/script-tag/worker.ts' };
  for (const family of families) entry[family.name] = family.entry;
  const chunks = await bundle({
    entry,
    format: 'es',
    output: { entryFileNames: names, chunkFileNames: names, codeSplitting: { groups: SHARED_CHUNKS } },
    define: { 'process.env.NODE_ENV': '"production"' },
  });

  // One hash for the folder weighs far less than one in the name of each file that a chunk imports.
  const hash = createHash('sha256').update(chunks.map((chunk) => chunk.code).join());
  const folder = `chunks/${hash.digest('hex').slice(0, 10)}/`;
  renameSync('dist/chunks/next', `dist/${folder}`);

  const filesOf = (name) => {
    const files = new Set([chunks.find((chunk) => chunk.isEntry && chunk.name === name).fileName]);
    for (const file of files)
      chunks.find((chunk) => chunk.fileName === file).imports.forEach((other) => files.add(other));
    return [...files].map((file) => basename(file, '.js'));
  };
  const setup = filesOf('setup');
  const furtherFilesOf = (name) => filesOf(name).filter((file) => !setup.includes(file));
  const manifest = {
    folder,
    setup,
    template: furtherFilesOf('template'),
    worker: filesOf('worker')[0],
    families: families
      .filter(({ name }) => name !== 'template')
      .map(({ name, tags }) => ({ tags, files: furtherFilesOf(name) })),
  };
  await bundle({
    entry: 'src/script-tag/loader.ts',
    format: 'iife',
    output: { entryFileNames: 'open-data-widgets.js' },
    define: { MANIFEST: JSON.stringify(manifest) },
  });
}

function buildServiceWorker(name) {
  return bundle({
    entry: `src/script-tag/${name}.ts`,
    format: 'iife',
    output: { entryFileNames: `${name}.js` },
    define: { 'process.env.NODE_ENV': '"production"' },
  });
}

/** Dependencies stay imports. Development dependencies, such as Leaflet, are built in. */
async function buildModules() {
  const names = Object.values(exports).flatMap((target) => (target.default ? basename(target.default, '.js') : []));
  const entries = names.map((name) => [name, `src/entries/${name}.ts`]).filter(([, file]) => existsSync(file));
  await bundle({
    entry: { ...Object.fromEntries(entries), cli: 'src/cli/main.ts' },
    format: 'es',
    minify: false,
    external: (id) =>
      id.startsWith('node:') || Object.keys(dependencies).some((name) => `${id}/`.startsWith(`${name}/`)),
    output: { entryFileNames: 'modules/[name].js', chunkFileNames: 'modules/[name]-[hash].js' },
  });
  chmodSync('dist/modules/cli.js', 0o755);
}

async function buildTypes() {
  execSync('npx tsc --project .config/tsconfig.types.json', { stdio: 'inherit' });
  const { analyzeElements } = await import('./manifest/analyze.js');
  const { reactTypes, vueTypes } = await import('./manifest/framework-types.js');
  const manifest = analyzeElements();
  writeFileSync('dist/custom-elements.json', JSON.stringify(manifest, null, 2));
  writeFileSync('dist/messages.en.json', JSON.stringify({ en: await englishTexts() }, null, 2));
  writeFileSync('dist/types/react.d.ts', reactTypes(manifest));
  writeFileSync('dist/types/vue.d.ts', vueTypes(manifest));
  pruneTypes(
    'dist/types',
    Object.values(exports).flatMap((target) => target.types ?? []),
  );
}

rmSync('dist', { recursive: true, force: true });
await buildScriptTag();
await buildServiceWorker('service-worker');
await buildServiceWorker('service-worker-accounts');
await buildModules();
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', thirdPartyNotices(bundled));
if (!process.argv.includes('--quick')) await buildTypes();
