import type { PageSettings } from '../widgets/context/sources.js';
import type { Files, Manifest } from './manifest.js';
import type { setUp } from './setup.js';

declare const MANIFEST: Manifest;

/** Where the first copy of the script on a page leaves the way to take the settings of any later copy. */
const OWNER = Symbol.for('open-data-widgets');

/** Until they are defined, widgets hold their place and hide the templates inside them. */
const PLACEHOLDERS = `
  :where(ods-table, ods-map):where(:not(:defined)) { display: block; height: 400px }
  :where(ods-map, ods-facets, ods-facet):where(:not(:defined)) { visibility: hidden }`;

type Adopt = (settings: PageSettings) => void;

function settingsOf({ dataset, src }: HTMLScriptElement): PageSettings {
  // A page that routes changes its address, and with it what a relative one means.
  const pin = (address?: string) =>
    address && URL.canParse(address, document.baseURI) ? new URL(address, document.baseURI).href : address;
  const { domain, portal, serviceWorker } = dataset;
  const settings = { domain, portal: pin(portal), serviceWorker: pin(serviceWorker), script: src };
  return Object.fromEntries(Object.entries(settings).filter(([, value]) => value));
}

/** Watches the page for `ods-*` elements, and loads the family of each when it first appears. */
function start(script: HTMLScriptElement): Adopt {
  const addressOf = (file: string) => new URL(file, script.src).href;
  const settings = settingsOf(script);
  const waiting = new Set(MANIFEST.families);
  const preloaded = new Set<string>();
  let setup: Promise<{ setUp: typeof setUp }> | undefined;

  function preload(files: Files): void {
    for (const file of files.filter((other) => !preloaded.has(other))) {
      preloaded.add(file);
      const link = Object.assign(document.createElement('link'), { rel: 'modulepreload', href: addressOf(file) });
      link.nonce = script.nonce;
      link.onload = link.onerror = () => link.remove();
      document.head.append(link);
    }
  }

  async function applySettings(): Promise<void> {
    setup ??= import(/* @vite-ignore */ addressOf(MANIFEST.setup[0])) as Promise<{ setUp: typeof setUp }>;
    (await setup).setUp(settings, addressOf(MANIFEST.worker));
  }

  async function load(files: Files): Promise<void> {
    preload(MANIFEST.setup);
    preload(files);
    try {
      await applySettings();
      await import(/* @vite-ignore */ addressOf(files[0]));
    } catch (error) {
      console.error(
        `open-data-widgets: cannot load ${addressOf(files[0])}. Its server must allow other origins (CORS).`,
        error,
      );
    }
    for (const cloaked of document.querySelectorAll('[ng-app="ods-widgets"][ng-cloak]'))
      cloaked.removeAttribute('ng-cloak');
  }

  function scan(): void {
    for (const family of waiting) {
      if (!document.querySelector(family.tags.join())) continue;
      waiting.delete(family);
      void load(family.files);
    }
  }

  const sheet = new CSSStyleSheet();
  sheet.replaceSync(PLACEHOLDERS);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  new MutationObserver(scan).observe(document, { childList: true, subtree: true });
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
