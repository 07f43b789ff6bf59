import { expect, it } from 'vitest';
import { Query } from '../../../src/protocol/query.js';
import { ParameterMirror } from '../../../src/widgets/template/parameter-mirror.js';

function mirrored(stated = {}) {
  const context = { query: Query.from(stated) };
  return { context, mirror: new ParameterMirror(context, stated) };
}

it('keeps numbers and lists as the page wrote them', () => {
  const { context, mirror } = mirrored({ 'refine.kind': [], 'refine.year': 2018 });
  mirror.parameters['refine.kind'].push('blast');
  expect([mirror.sync(), mirror.sync()]).toEqual([true, false]);
  expect(mirror.parameters).toEqual({ 'refine.kind': ['blast'], 'refine.year': 2018 });
  expect(context.query.toString()).toBe('refine.kind=blast&refine.year=2018');
});

it('merges the changes of both sides, and returns to the first page', () => {
  const { context, mirror } = mirrored({ q: 'old', start: 10 });
  context.query = context.query.with('disjunctive.net', true);
  mirror.parameters.q = null;
  mirror.sync();
  expect(mirror.parameters).toEqual({ q: null, 'disjunctive.net': true });
  expect(context.query.toString()).toBe('disjunctive.net=true');
});

it('lets a page set a filter and a page at once', () => {
  const { context, mirror } = mirrored();
  Object.assign(mirror.parameters, { start: 20, q: 'park' });
  mirror.sync();
  expect(context.query.start).toBe(20);
});

it('joins two contexts that share one object', () => {
  const [one, other] = [mirrored(), mirrored()];
  other.mirror.parameters = one.mirror.parameters;
  other.context.query = Query.from({ q: 'park' });
  other.mirror.sync();
  one.mirror.sync();
  expect(one.context.query.get('q')).toBe('park');
});
