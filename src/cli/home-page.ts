import type { Dataset } from '../protocol/dataset.js';

const escape = (text: string) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** A page that shows each dataset with search, facets, a table and, where it has places, a map. */
export function homePage(title: string, datasets: readonly Dataset[]): string {
  const sections = datasets.map(
    ({ datasetid, metas, features }) => `<h2>${escape(metas.title ?? datasetid)}</h2>
    <ods-dataset-context dataset="${escape(datasetid)}">
      <div><ods-text-search></ods-text-search><ods-facets></ods-facets></div>
      <div><ods-table></ods-table>${features?.includes('geo') ? '<ods-map></ods-map>' : ''}</div>
    </ods-dataset-context>`,
  );
  return `<!doctype html><html lang="en"><meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${escape(title)}</title>
    <script src="/open-data-widgets.js"></script>
    <style>
      body { max-width: 80rem; margin: auto; padding: 1rem; font-family: system-ui, sans-serif }
      ods-dataset-context, div { display: grid; gap: 1rem; align-content: start; grid-template-columns: minmax(0, 1fr) }
      @media (width > 48rem) { ods-dataset-context { grid-template-columns: 16rem minmax(0, 1fr) } }
    </style>
    <main><h1>${escape(title)}</h1>${sections.join('')}</main>`;
}
