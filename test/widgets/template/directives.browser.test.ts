import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { click, eventually, find, focused, mount, textOf } from '../../support/elements.js';
import { inApp, reads, warnings } from '../../support/templates.js';

describe('structure', () => {
  it('repeats over lists and objects, with positions', async () => {
    const box =
      await inApp(`<i ng-repeat="n in [5, 5, 7] as all track by $index">{{ n }}{{ $last ? '/' + all.length : ',' }}</i>
      <b data-ng-repeat="(key, value) in {a: 1, b: 2}" ng-if="value > 1">{{ key }}={{ value }} at {{ $index }}</b>`);
    await reads(box, '5, 5, 7/3 b=2 at 1');
  });

  it('repeats and shows runs of siblings, also nested, and removes them whole', async () => {
    const box = await inApp(`<div ng-init="view = {groups: [{name: 'a', of: [1, 2]}, {name: 'b', of: [3]}]}">
      <b data-ng-repeat-start="group in view.groups">{{ group.name }}</b>
      <i ng-repeat-start="n in group.of">{{ n }}</i> of <i ng-repeat-end>{{ group.of.length }}</i>
      <b data-ng-repeat-end>;</b>
      <u ng-if-start="view.groups.length > 1">many</u> <u ng-if-end>groups</u>
      <button ng-click="view.groups.shift()"></button></div>`);
    const letters = () => textOf(box).replaceAll(' ', '');
    await eventually(() => expect(letters()).to.equal('a1of22of2;b3of1;manygroups'));
    await click(box.querySelector('button')!);
    await eventually(() => expect(letters()).to.equal('b3of1;'));
    expect(warnings).to.eql([]);
  });

  it('warns of a run that never ends, and goes on', async () => {
    await reads(await inApp(`<i ng-repeat-start="n in [1, 2]"></i><b>{{ 1 + 1 }}</b>`), '2');
    expect(warnings.join()).to.contain('ng-repeat-end');
  });

  it('words a count by its number or its plural form', async () => {
    const box = await inApp(`<ng-pluralize ng-repeat="n in [0, 1, 5]" count="n"
      when="{'0': 'none;', 'one': 'one tree;', 'other': '{} trees'}"></ng-pluralize>`);
    await eventually(() => expect(box.textContent).to.equal('none;one tree;5 trees'));
  });

  it('keeps the rows that stay, and the focus in a row that moves', async () => {
    const box = await inApp(`<div ng-init="list = [{n: 1}, {n: 2}, {n: 3}]">
      <button ng-repeat="item in list | orderBy:'n'" ng-click="item.n = item.n + 5">{{ item.n }}</button></div>`);
    const first = box.querySelector('button')!;
    await click(first);
    await reads(box, '2 3 6');
    expect(focused()).to.equal(first);
    expect(warnings).to.eql([]);
  });

  it('settles on a list of objects that an expression makes anew each time', async () => {
    const box = await inApp(`<div ng-init="n = 1"><i ng-repeat="o in [{n: n}, {n: 2}]">{{ o.n }}</i></div>`);
    await reads(box, '1 2');
    expect(warnings).to.eql([]);
  });

  it('opens a scope for ng-if, made anew on each showing', async () => {
    const box = await inApp(`<div ng-init="name = 'outer'; state = {on: true, shown: 0}">
      <p ng-if="state.on" ng-init="name = 'inner'; state.shown = state.shown + 1">{{ name }}</p>
      <button ng-click="state.on = !state.on">{{ name }} {{ state.shown }}</button></div>`);
    await reads(box, 'inner outer 1');
    await click(box.querySelector('button')!);
    await reads(box, 'outer 1');
    await click(box.querySelector('button')!);
    await reads(box, 'inner outer 2');
  });

  it('switches between cases', async () => {
    const box = await inApp(`<button ng-init="n = 1" ng-click="n = n + 1">+</button><div ng-switch on="n">
      <p ng-switch-default>many</p><p ng-switch-when="1|2" ng-switch-when-separator="|">few</p></div>`);
    await reads(box, '+ few');
    await click(box.querySelector('button')!);
    await click(box.querySelector('button')!);
    await reads(box, '+ many');
    expect(warnings).to.eql([]);
  });
});

describe('attributes', () => {
  it('shows, hides, classes and styles without disturbing what the author wrote', async () => {
    const box = await inApp(`<button ng-click="on = !on">Turn</button>
      <p style="display: flex; width: {{ on ? 20 : 10 }}px" class="kept size-{{ on ? 2 : 1 }}" ng-show="on"
        ng-class="[{lit: on, kept: !on}, 'listed']" ng-style="{backgroundColor: on && 'red'}">Text</p>`);
    const text = box.querySelector('p')!;
    expect(getComputedStyle(text).display).to.equal('none');
    await click(box.querySelector('button')!);
    const { display, width, backgroundColor } = getComputedStyle(text);
    expect([display, width, backgroundColor]).to.eql(['flex', '20px', 'rgb(255, 0, 0)']);
    expect([...text.classList].sort()).to.eql(['kept', 'listed', 'lit', 'size-2']);
  });

  it('fills in two attributes that differ only by a prefix, and lifts the cloak', async () => {
    const box = await inApp(`<p class="ng-cloak" title="{{ 1 }}" data-title="{{ 2 }}"></p>`);
    expect(box.innerHTML).to.equal('<p class="" title="1" data-title="2"></p>');
  });

  it('gives a link no address until all its parts are known', async () => {
    const box = await inApp(`<a ng-href="/to/{{ id }}">Link</a><svg ng-attr-view_box="0 0 {{ 2 * 2 }} 4"></svg>
      <button ng-click="id = 7" ng-disabled="id">Set</button>`);
    expect(box.querySelector('a')!.hasAttribute('href')).to.be.false;
    await click(box.querySelector('button')!);
    expect(box.querySelector('a')!.getAttribute('href')).to.equal('/to/7');
    expect(box.querySelector('button')!.disabled).to.be.true;
    expect(box.querySelector('svg')!.viewBox.baseVal.width).to.equal(4);
  });

  it('lets the keyboard work a plain element that takes clicks', async () => {
    const box = await inApp(`<div ng-click="n = n + 1; key = $event.type">{{ n }} {{ key }}</div>`);
    (await find(box, '[role=button]')).focus();
    await sendKeys({ press: 'Enter' });
    await reads(box, '1 click');
  });
});

describe('forms', () => {
  it('binds texts, numbers, boxes and radios both ways', async () => {
    const box = await inApp(`<form ng-init="f = {size: 2}" ng-submit="f = {name: 'Sent'}">
      <input id="name" ng-model="f.name" ng-change="edits = edits + 1"><input id="age" type="number" step="any" ng-model="f.age">
      <input id="box" type="checkbox" ng-model="f.ok" ng-true-value="'yes'" ng-false-value="'no'">
      <input ng-repeat="size in [1, 2]" type="radio" name="size" ng-model="f.size" ng-value="size" id="size{{ size }}">
      <button>Send</button><output>{{ f }} {{ edits }}</output></form>`);
    const field = (id) => box.querySelector<HTMLInputElement>(`#${id}`)!;
    expect(field('size2').checked).to.be.true;
    field('name').focus();
    await sendKeys({ type: 'a b' });
    field('age').focus();
    await sendKeys({ type: '1.5' });
    await click(field('box'));
    await click(field('size1'));
    await reads(box.querySelector('output')!, '{"size":1,"name":"a b","age":1.5,"ok":"yes"} 2');
    await click(box.querySelector('button')!);
    expect([field('name').value, field('box').checked, field('size1').checked]).to.eql(['Sent', false, false]);
  });

  it('waits for the event that ng-model-options names', async () => {
    const box = await inApp(
      `<input ng-model="text" ng-model-options="{updateOn: 'blur', debounce: 5}"><p>[{{ text }}]</p>`,
    );
    box.querySelector('input')!.focus();
    await sendKeys({ type: 'late' });
    expect(textOf(box)).to.equal('[]');
    box.querySelector('input')!.blur();
    await reads(box, '[late]');
  });

  it('lists options from an expression, and selects options that come later', async () => {
    const box =
      await inApp(`<div ng-init="towns = [{id: 1, name: 'Lyon', land: 'FR'}, {id: 2, name: 'Doha', land: 'QA'}]; id = 2; late = 'b'">
      <select ng-model="id" ng-options="t.id as t.name group by t.land for t in towns"><option value="">Any</option></select>
      <select ng-model="late"><option ng-repeat="x in letters" value="{{ x }}">{{ x }}</option></select>
      <button ng-click="letters = ['a', 'b']">Load</button><output>{{ id | json }}</output></div>`);
    const [towns, letters] = box.querySelectorAll('select');
    expect([towns.selectedOptions[0].text, towns.querySelectorAll('optgroup').length]).to.eql(['Doha', 2]);
    towns.focus();
    await sendKeys({ press: 'ArrowUp' });
    await reads(box.querySelector('output')!, '1');
    await sendKeys({ press: 'ArrowUp' });
    await reads(box.querySelector('output')!, 'null');
    await click(box.querySelector('button')!);
    expect(letters.value).to.equal('b');
  });
});

describe('what counts as a template', () => {
  it('is only markup inside a context or the app, and not marked otherwise', async () => {
    const box = mount(`{{ 1 }} <div ng-app="other">{{ 2 }}</div>
      <div data-ng-app="ods-widgets" ng-cloak>{{ 3 }} <code ng-non-bindable>{{ 4 }}</code></div>`);
    await reads(box, '{{ 1 }} {{ 2 }} 3 {{ 4 }}');
    expect(box.querySelector('[ng-cloak]')).to.be.null;
  });

  it('takes in elements inserted later, but not a script’s text', async () => {
    const box = await inApp(`<div ng-init="n = 2"><p></p><span></span></div>`);
    box.querySelector('p')!.innerHTML = '{{ n }} <b>{{ n * 2 }}</b>';
    box.querySelector('span')!.textContent = '{{ n }}';
    await reads(box, '2 4 {{ n }}');
  });

  it('goes on working after it is taken out and put back', async () => {
    const box = await inApp(`<button ng-click="n = n + 1">{{ n || 0 }}</button>`);
    const parent = box.parentElement!;
    box.remove();
    await new Promise((resume) => setTimeout(resume));
    parent.append(box);
    await click(box.querySelector('button')!);
    await reads(box, '1');
  });

  it('warns once of each thing that it cannot do, and does the rest', async () => {
    const box = await inApp(
      `<p ng-repeat="n in [1, 2]" ng-include="'x'" ods-sparkle ods-sparkle-direction="top">{{ n }}{{ n + }}</p>`,
    );
    await reads(box, '1 2');
    expect(warnings.map((warning) => /“(.*?)”/.exec(warning)![1])).to.eql(['ng-include', 'ods-sparkle', 'n +']);
  });

  it('gives up on a template that never settles', async () => {
    await inApp(`{{ n = n + 1 }}`);
    expect(warnings)
      .to.have.length(1)
      .and.satisfy(([warning]) => warning.includes('never settles'));
  });
});

describe('hostile values', () => {
  it('are never filled in a second time, even in a copy of the page', async () => {
    const box = await inApp(`<div ng-init="data = '{' + '{ 6 * 7 }}'"><p>{{ data }}</p><p ng-bind="data"></p>
      <i title="{{ data }}"></i><p ng-bind-html="'<b>' + data + '</b>'"></p></div>`);
    const expected = '{{ 6 * 7 }} {{ 6 * 7 }} {{ 6 * 7 }}';
    await reads(box, expected);
    const copy = await inApp(box.innerHTML.replace(/ng-init=".*?"/, ''));
    expect([textOf(copy), copy.querySelector('i')!.title]).to.eql([expected, '{{ 6 * 7 }}']);
  });

  it('reach neither handlers nor script addresses', async () => {
    const box = await inApp(`<div ng-init="bad = ' Java\\tScript:alert(1)'">
      <a href="{{ bad }}" onclick="{{ bad }}"></a><a ng-href="{{ bad }}"></a><a ng-attr-onmouseover="{{ bad }}"></a>
      <iframe ng-src="data:text/html,{{ bad }}" ng-attr-srcdoc="{{ bad }}"></iframe><form action="{{ bad }}"></form>
      <svg><a><set attributeName="href" to="{{ bad }}"></set></a></svg></div>`);
    const written = [...box.querySelectorAll('div *')].flatMap((element) => element.getAttributeNames());
    expect(written.filter((name) => !name.startsWith('ng-'))).to.eql(['attributeName']);
  });

  it('are sanitised where HTML is bound', async () => {
    const markup = '<b onclick=x() data-ng-init=x>Bold</b><script>x()</' + 'script><ods-table></ods-table>';
    const box = await inApp(`<p ng-bind-html="'${markup}'"></p>`);
    await eventually(() => expect(box.querySelector('p')!.innerHTML).to.equal('<b>Bold</b>'));
  });

  it('get no node from an event', async () => {
    const box = await inApp(
      `<button ng-click="got = [$event.view, $event.target.ownerDocument, $event.key]">{{ got }}</button>`,
    );
    await click(box.querySelector('button')!);
    await reads(box, '[null,null,null]');
  });
});
