import { expect } from 'chai';
import { html, render } from 'lit';
import { plainText, sanitize, sanitized } from '../../src/ui/sanitize.js';
import { eventually, mount } from '../support/elements.js';

async function cleaned(markup: string, base?: string) {
  const box = document.createElement('div');
  box.append(await sanitize(markup, { base }));
  return box.innerHTML;
}

describe('a publisher’s HTML', () => {
  it('keeps its formatting, and loses all that runs, restyles or asks', async () => {
    const hostile = `<p class="button" style="position:fixed" onclick="go()">a <b>b</b></p><script>go()</script><style>p{}</style><iframe src="/"></iframe><form><input></form><svg onload="go()"></svg>`;
    expect(await cleaned(hostile)).to.equal('<p>a <b>b</b></p>');
    expect(await cleaned('<a href="javascript:go()">a</a>')).not.to.contain('javascript');
  });

  it('has its links open apart, relative to its portal', async () => {
    expect(await cleaned('<a href="/terms">a</a>', 'https://portal.test/data/')).to.equal(
      '<a href="https://portal.test/terms" target="_blank" rel="noopener noreferrer">a</a>',
    );
  });

  it('gives its words alone', () => {
    expect(plainText('<p>One&nbsp;&amp; t<b>wo</b></p><p>three</p><style>p{}</style>')).to.equal('One & two three');
  });

  it('shows the latest text in a template', async () => {
    const box = mount('');
    for (const markup of ['<i>old</i>', '<b>new</b>']) render(html`<div>${sanitized(markup)}</div>`, box);
    await eventually(() => box.querySelector('b'));
    expect(box.textContent).to.equal('new');
  });
});
