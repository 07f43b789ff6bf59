import { parseSync, Visitor } from 'vite';

const compactCss = (text) =>
  text
    .replace(/\/\*.*?\*\//gs, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?([{};]) ?/g, '$1')
    .replace(/([:,]) /g, '$1');

/** A line break and its indentation count as one space in HTML. */
const compactHtml = (text) => text.replace(/\s*\n\s*/g, ' ');

const COMPACTORS = { css: compactCss, html: compactHtml, svg: compactHtml };

/** Takes the comments and indentation out of Lit's templates, which minifiers leave alone. Line numbers are kept. */
export function compactTemplates() {
  return {
    name: 'compact-templates',
    enforce: 'pre',
    transform(code, id) {
      if (!id.endsWith('.ts') || !/\b(css|html|svg)`/.test(code)) return undefined;
      const edits = [];
      const collect = ({ tag, quasi }) => {
        const compact = COMPACTORS[tag.name];
        if (!compact) return;
        for (const { start, end, tail, value } of quasi.quasis) {
          // A part's range includes the marks around it.
          const from = start + 1;
          const lineBreaks = value.raw.replace(/[^\n]/g, '');
          edits.push({ from, end, text: compact(value.raw) + (tail ? '`' : '${') + lineBreaks });
        }
      };
      new Visitor({ TaggedTemplateExpression: collect }).visit(parseSync(id, code).program);
      edits.sort((a, b) => b.from - a.from);
      return {
        code: edits.reduce((text, edit) => text.slice(0, edit.from) + edit.text + text.slice(edit.end), code),
        map: null,
      };
    },
  };
}
