import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Query } from '../../../src/protocol/query.js';
import { evaluate } from '../../../src/template/expression.js';
import { contextName, iframeCode, widgetCode } from '../../../src/widgets/share/codes.js';
import { escapeAttribute, writeLiteral } from '../../../src/widgets/share/markup.js';
import { shareableQuery } from '../../../src/widgets/share/shareable-query.js';

const awkwardText = fc.string({ unit: fc.constantFrom(...`ab '"\\{}[]<>&;#\n\r\u00a0’“ق`) });

it('writes any parameters so that markup reads them back, and never as a template', () => {
  fc.assert(
    fc.property(
      fc.dictionary(awkwardText, fc.oneof(awkwardText, fc.array(awkwardText)), { noNullPrototype: true }),
      (values) => {
        expect(evaluate(writeLiteral(values))).toEqual(values);
        expect(writeLiteral(values)).not.toContain('{{');
      },
    ),
  );
});

it('leaves nothing in a value for a CMS editor to mangle', () => {
  expect(escapeAttribute('year > 2020 AND t:[gallery TO "x"] & <b>\n')).toBe(
    'year &gt; 2020 AND t:&#91;gallery TO &quot;x&quot;] &amp; &lt;b&gt;&#10;',
  );
});

it('passes on the filters and the sort, and nothing else', () => {
  const query = Query.from(
    'q=a&q.dates=b&refine.k=c&exclude.k=d&disjunctive.k&sort=m&start=20&apikey=s&access_token=t&utm=u',
  );
  expect(shareableQuery(query).toString()).toBe('disjunctive.k=true&exclude.k=d&q=a&q.dates=b&refine.k=c&sort=m');
});

it('writes the script, the source and the query, without credentials', () => {
  const context = {
    name: 'trees',
    source: { kind: 'portal' as const, location: 'https://me:secret@example.org/data/portal.json' },
    datasetId: 'trees',
    query: Query.from({ q: 'height > 20', apikey: 'secret' }),
  };
  expect(widgetCode('https://me:secret@example.org/v@1/w.js', [context], '<ods-table></ods-table>')).toBe(
    `<script src="https://example.org/v@1/w.js"></script>
<ods-dataset-context context="trees" trees-portal="https://example.org/data/portal.json" trees-dataset="trees" trees-parameters="{'q':'height &gt; 20'}">
  <ods-table></ods-table>
</ods-dataset-context>`,
  );
});

it('gives a frame a title and a size', () => {
  expect(iframeCode({ address: 'https://example.org/?a=1&b=2', title: '"Trees"' }, 'medium')).toBe(
    '<iframe src="https://example.org/?a=1&amp;b=2" title="&quot;Trees&quot;" width="600" height="450" frameborder="0" allow="fullscreen"></iframe>',
  );
});

it('names a context as markup allows', () => {
  const names = ['My-Set@hub', '2024-trees', 'data-centres', 'x', 'أشجار', 'null'].map(contextName);
  expect(names).toEqual(['mysethub', 'ctx2024trees', 'ctxdatacentres', 'ctxx', 'ctx', 'ctxnull']);
});
