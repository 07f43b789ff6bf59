import { expect } from 'chai';
import { mendParagraphs } from '../../../src/widgets/template/mend-paragraphs.js';

/** Mends markup in which each line became a paragraph, and outlines its widgets as `parent(child child)`. */
function mended(lines: string): string {
  const box = document.createElement('div');
  box.innerHTML = lines.replace(/^\s*(.+)$/gm, (_, line) => (/^<\/?div/.test(line) ? line : `<p>${line}</p>`));
  mendParagraphs(box);
  const outline = (element: Element): string => {
    const inner = [...element.children].map(outline).filter(Boolean).join(' ');
    const name = element.localName.startsWith('ods-') ? element.localName.split('-').at(-1) : element.id;
    return name ? name + (inner && `(${inner})`) : inner;
  };
  return outline(box);
}

it('puts widgets and templates back in their context, and leaves the text after them', () => {
  expect(
    mended(`<ods-dataset-context context="a">
      <ods-table></ods-table>
      <div id="figure">{{ a.nhits }}</div>
      </ods-dataset-context>
      <div id="article">More words.</div>`),
  ).to.equal('context(table figure) article');
});

it('tells apart two blocks that use one name', () => {
  const block = '<ods-dataset-context context="a">\n<ods-table context="a"></ods-table>\n</ods-dataset-context>\n';
  expect(mended(block + block)).to.equal('context(table) context(table)');
});

it('rebuilds a map’s groups and a chart’s series', () => {
  expect(
    mended(`<ods-dataset-context context="a,b"><ods-map>
      <ods-map-layer-group>
      <ods-map-layer context="a"></ods-map-layer>
      <ods-map-layer context="b"></ods-map-layer>
      </ods-map-layer-group>
      <ods-map-layer context="b"></ods-map-layer>
      </ods-map>
      <ods-chart>
      <ods-chart-query context="a">
      <ods-chart-serie></ods-chart-serie>
      </ods-chart-query></ods-chart></ods-dataset-context>`),
  ).to.equal('context(map(group(layer layer) layer) chart(query(serie)))');
});

it('nests a context in the one whose name is used after it', () => {
  expect(
    mended(`<ods-dataset-context context="a">
      <ods-dataset-context context="b">
      <ods-table context="b"></ods-table>
      <ods-map context="a"></ods-map>
      <ods-text-search context="[a,b]"></ods-text-search>`),
  ).to.equal('context(context(table map search))');
});

it('leaves alone a widget that names a context that was never declared', () => {
  expect(mended('<ods-dataset-context context="a">\n<ods-table context="z"></ods-table>')).to.equal('context table');
});
