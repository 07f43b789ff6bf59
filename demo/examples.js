// The page that shows each widget example beside the markup that makes it.
import { readFileSync } from 'node:fs';
import { DATASETS } from './datasets.js';

const EXAMPLES = [
  {
    name: 'explore',
    title: 'Search, facets, map and table',
    text: 'All four share one query over 135,000 cities. Try a word such as <code>san</code>, or <code>population &gt; 5000000</code>.',
  },
  {
    name: 'one-file',
    title: 'One file, no settings',
    text: 'Give the address of a file. Its columns, types and positions are worked out.',
  },
  {
    name: 'dates',
    title: 'A range of dates',
    text: 'A context can start from a query of its own, which the reader then narrows.',
  },
  {
    name: 'theme',
    title: 'Your own look',
    text: 'A few tokens, set on any element, restyle every widget inside it.',
  },
  {
    name: 'arabic',
    title: 'Another language',
    text: 'Widgets speak English, French and Arabic, whichever the nearest <code>lang</code> names.',
  },
];

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const escape = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

function highlight(markup) {
  return escape(markup.trim()).replace(
    /"[^"]*"|&lt;\/?[\w-]+/g,
    (token) => `<span class="${token[0] === '"' ? 'value' : 'tag'}">${token}</span>`,
  );
}

function section({ name, title, text }) {
  const markup = read(`examples/${name}.html`);
  return `<section id="${name}" aria-labelledby="${name}-title">
    <h2 id="${name}-title">${title}</h2><p>${text}</p>
    <div class="example"><div class="live">${markup}</div><pre><code>${highlight(markup)}</code></pre></div>
  </section>`;
}

const credit = ({ metas }) =>
  `<li>${metas.title}: <a href="${metas.references}">${metas.publisher}</a>, ${metas.license}</li>`;

export function examplesPage() {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Examples · open-data-widgets</title>
<link rel="icon" href="data:,">
<style>${read('examples.css')}</style>
<script src="../open-data-widgets.js" data-portal="../portal.json" data-service-worker="../service-worker.js"></script>
<header>
  <p><a href="../explore/">Back to the portal</a></p>
  <h1>open-data-widgets</h1>
  <p>Each example is live, and made by the markup next to it. There is no server: a service worker reads plain files and answers the queries.</p>
</header>
<main>${EXAMPLES.map(section).join('')}</main>
<footer><h2>Sources</h2><ul>${DATASETS.map(credit).join('')}</ul></footer>
</html>`;
}
