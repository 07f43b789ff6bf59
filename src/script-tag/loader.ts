import { ROOTS } from '../template/roots.js';
import { descriptionAddress } from './first-request.js';
import { isTemplated } from './inspect.js';
import type { Files, Manifest } from './manifest.js';
import type { ScriptSettings, setUp } from './setup.js';

declare const MANIFEST: Manifest;
/** The build writes the whole value wherever that name stands. */
const manifest = MANIFEST;

/** Where the first copy of the script on a page leaves the way to take the settings of any later copy. */
const OWNER = Symbol.for('open-data-widgets');

/** Until they are defined, widgets hold their place and hide the templates inside them. Stacked frames stand apart. */
const PLACEHOLDERS = `
  :where(ods-table, ods-map, ods-chart):where(:not(:defined)) { display: block; height: 400px }
  :where(ods-analyze, ods-calendar):where(:not(:defined)) { display: block; height: 44em }
  :where(ods-map, ods-media-gallery, ods-facets, ods-facet):where(:not(:defined)) { visibility: hidden }
  :where(ods-dataset-context > :is(ods-table, ods-map)) { margin-block-end: 0.6em }
  [ods-hold=markup] { visibility: hidden !important }`;

const CLOAKED = '[ng-cloak],[data-ng-cloak]';

type Adopt = (settings: ScriptSettings) => void;

function settingsOf({ dataset, src }: HTMLScriptElement): ScriptSettings {
  // A page that routes changes its address, and with it what a relative one means.
  const pin = (address?: string) =>
    address && URL.canParse(address, document.baseURI) ? new URL(address, document.baseURI).href : address;
  const { domain, portal, serviceWorker, translations } = dataset;
  const settings = {
    domain,
    portal: pin(portal),
    serviceWorker: pin(serviceWorker),
    translations: pin(translations),
    script: src,
  };
  return Object.fromEntries(Object.entries(settings).filter(([, value]) => value));
}

/** Watches the page for `ods-*` elements, and loads the family of each when it first appears. */
function start(script: HTMLScriptElement): Adopt {
  const addressOf = (file: string) => new URL(`${manifest.folder}${file}.js`, script.src).href;
  const settings = settingsOf(script);
  const waiting = new Set(manifest.families);
  const preloaded = new Set<string>();
  const tags = new Set(manifest.families.flatMap((family) => family.tags));
  let engine: Promise<void> | undefined;
  let hasEngine = false;
  let setup: Promise<{ setUp: typeof setUp }> | undefined;

  function hint(properties: Partial<HTMLLinkElement>): void {
    const link = Object.assign(document.createElement('link'), properties);
    link.nonce = script.nonce;
    link.onload = link.onerror = () => link.remove();
    document.head.append(link);
  }

  /** The first dataset's description arrives while the code does. Other contexts may be far off screen, and wait. */
  function preloadDescription(): void {
    const context = document.querySelector('ods-dataset-context');
    const href = context && descriptionAddress(context, settings);
    if (href) hint({ rel: 'preload', as: 'fetch', crossOrigin: '', href });
  }

  function preload(files: Files): void {
    for (const file of files.filter((other) => !preloaded.has(other))) {
      preloaded.add(file);
      hint({ rel: 'modulepreload', href: addressOf(file) });
    }
  }

  async function applySettings(): Promise<void> {
    setup ??= import(/* @vite-ignore */ addressOf(manifest.setup[0])) as Promise<{ setUp: typeof setUp }>;
    await (await setup).setUp(settings, addressOf(manifest.worker));
  }

  async function load(files: Files): Promise<void> {
    preload(manifest.setup);
    preload(files);
    if (!setup) {
      preloadDescription();
      // A page's first date format is slow to make, and the thread is idle while the code arrives.
      setTimeout(() => new Intl.DateTimeFormat());
    }
    try {
      await applySettings();
      await import(/* @vite-ignore */ addressOf(files[0]));
    } catch (error) {
      console.error(
        `open-data-widgets: cannot load ${addressOf(files[0])}. Its server must allow other origins (CORS).`,
        error,
      );
    }
  }

  /** Widgets wait, and templates stay out of sight, until the engine has been through them. */
  async function holdForTemplates(element: Element): Promise<void> {
    if (element.hasAttribute('ods-hold')) return;
    element.setAttribute('ods-hold', 'markup');
    await (engine ??= loadEngine());
    if (element.matches('[ods-hold=markup]')) element.removeAttribute('ods-hold');
  }

  async function loadEngine(): Promise<void> {
    await load(manifest.template);
    if (document.readyState === 'loading') await new Promise((resume) => addEventListener('DOMContentLoaded', resume));
    hasEngine = true;
  }

  function inspect(element: Element): void {
    const tag = element.localName;
    if (tag.startsWith('ods-') && !tags.has(tag) && !customElements.get(tag)) {
      tags.add(tag);
      console.warn(`open-data-widgets: <${tag}> is not supported.`);
    }
    if (!hasEngine && isTemplated(element)) void holdForTemplates(element.closest(ROOTS)!);
  }

  function inspectWithin(node: Node): void {
    const element = node instanceof Element ? node : node.parentElement;
    if (!element) return;
    for (const root of element.closest(ROOTS) ? [element] : element.querySelectorAll(ROOTS)) {
      const inner = [root, ...(node instanceof Text ? [] : root.querySelectorAll('*'))];
      inner.forEach(inspect);
      for (const cloaked of [root.closest(CLOAKED), ...inner]) {
        cloaked?.removeAttribute('ng-cloak');
        cloaked?.removeAttribute('data-ng-cloak');
      }
    }
  }

  function scan(nodes: readonly Node[] = [document.documentElement]): void {
    nodes.forEach(inspectWithin);
    for (const family of waiting) {
      if (!document.querySelector(family.tags.join())) continue;
      waiting.delete(family);
      void load(family.files);
    }
  }

  const sheet = new CSSStyleSheet();
  sheet.replaceSync(PLACEHOLDERS);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  const handleMutations = (mutations: MutationRecord[]) => scan(mutations.flatMap(({ addedNodes }) => [...addedNodes]));
  new MutationObserver(handleMutations).observe(document, { childList: true, subtree: true });
  // The parser may finish a text after it was first seen.
  document.addEventListener('readystatechange', () => scan(), { once: true });
  scan();

  return (later) => {
    Object.assign(settings, { ...later, ...settings });
    if (setup) void applySettings();
  };
}

// A script of type "module" has no `currentScript`.
const script = (document.currentScript ??
  document.querySelector('script[src*="open-data-widgets"]')) as HTMLScriptElement;
const page = document as Document & { [OWNER]?: Adopt };
if (page[OWNER]) page[OWNER](settingsOf(script));
else page[OWNER] = start(script);
