import { compile, isCompiled, isSealed, resumeAll, variablesAt } from '../../template/compile.js';
import { ROOTS } from '../../template/roots.js';
import { noteChange, suspendRemoved, updateNow } from '../../template/updates.js';
import { Variables } from '../../template/variables.js';
import { selfAndAncestors } from '../../ui/ancestors.js';
import { localeOf } from '../../ui/localize.js';
import { translationListeners } from '../../ui/translations.js';
import { hold } from './holds.js';
import { mendParagraphs } from './mend-paragraphs.js';

/** Variables that see none of the page's. */
export function isolatedVariables(element: Element): Variables {
  return new Variables({ locale: () => localeOf(element) });
}

/** Compiles the page's templates once its markup is whole, and then those that are inserted. */
export function watchPage(): void {
  const start = () => {
    mendParagraphs(document.documentElement);
    adopt(document.documentElement);
    updateNow();
    new MutationObserver(handleMutations).observe(document, { childList: true, subtree: true });
    translationListeners.add(noteChange);
  };
  if (document.readyState !== 'loading') return start();
  // The loader may be holding the whole page already, and keeping it out of sight.
  const release = document.documentElement.hasAttribute('ods-hold') ? undefined : hold(document.documentElement);
  const handleParsed = () => {
    start();
    release?.();
  };
  document.addEventListener('readystatechange', handleParsed, { once: true });
}

function handleMutations(mutations: readonly MutationRecord[]): void {
  let hasCompiled = false;
  for (const { target, addedNodes } of mutations) {
    const nodes = [...addedNodes].filter((node) => node.isConnected);
    nodes.forEach(resumeAll);
    // Text that comes alone is a script's `textContent`, and so may well be data.
    if (!nodes.some((node) => node instanceof Element && !isCompiled(node))) continue;
    if (target instanceof Element) mendParagraphs(target);
    for (const node of nodes) hasCompiled = adopt(node) || hasCompiled;
  }
  if (hasCompiled) updateNow();
  else suspendRemoved();
}

/** Compiles a node if it is inside a template, or else the templates inside it. Tells whether there were any. */
function adopt(node: Node): boolean {
  if (!node.isConnected || isCompiled(node) || isInert(node)) return false;
  const around = node.parentElement && variablesAt(node.parentElement);
  if (around) {
    compile(node, around);
    return true;
  }
  if (!(node instanceof Element)) return false;
  if (!node.matches(ROOTS)) return [...node.querySelectorAll(ROOTS)].map(adopt).includes(true);
  compile(node, isolatedVariables(node));
  return true;
}

function isInert({ parentElement }: Node): boolean {
  const isData = (element: Element) =>
    isSealed(element) || element.matches('[ng-non-bindable], [data-ng-non-bindable]');
  return parentElement !== null && [...selfAndAncestors(parentElement)].some(isData);
}
