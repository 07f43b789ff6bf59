import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Query } from '../../src/protocol/query.js';

describe('Query', () => {
  it('reads parameters as widget code writes them', () => {
    const query = Query.from({ q: '', 'refine.kind': ['a', 'b', 'a'], 'disjunctive.kind': 'true', start: 0, x: null });
    expect(query.toParameters()).toEqual({ 'refine.kind': ['a', 'b'], 'disjunctive.kind': 'true' });
    expect(Query.from({ 'disjunctive.kind': false }).isDisjunctive('kind')).toBe(false);
    expect(Query.from({ 'refine.floor': 0 }).get('refine.floor')).toBe('0');
  });

  it("reads a portal's links", () => {
    const query = Query.from('?&disjunctive.net&refine.net=us&refine.net=ci&sort=');
    expect(query.toParameters()).toEqual({ 'disjunctive.net': 'true', 'refine.net': ['us', 'ci'] });
  });

  it('survives its URL form', () => {
    const key = fc.oneof(fc.constantFrom('q', 'q.a', 'refine.é', 'disjunctive.a', 'sort', 'start'), fc.string());
    const parameters = fc.dictionary(key, fc.array(fc.string({ unit: 'grapheme' })));
    fc.assert(
      fc.property(parameters, (given) => {
        const query = Query.from(given);
        expect(Query.from(query.toString()).toParameters()).toEqual(query.toParameters());
      }),
      { seed: 1 },
    );
  });

  it('sends each suffixed text as one more q', () => {
    expect(Query.from({ 'q.band': 'mag>4', q: 'alaska' }).toApiParams().getAll('q')).toEqual(['alaska', 'mag>4']);
  });

  it('is equal whatever the order of its keys', () => {
    expect(Query.from('a=1&b=2').equals(Query.from('b=2&a=1'))).toBe(true);
    expect(Query.from('a=1').equals(Query.from('a=2'))).toBe(false);
  });

  it('returns to the first page when a filter or the sort changes, and only then', () => {
    const query = Query.from('q=a&start=20');
    expect(query.with('q', 'b').start).toBe(0);
    expect(query.with('sort', 'mag').start).toBe(0);
    expect(query.with('timezone', 'UTC').start).toBe(20);
    expect(query.with('q', 'a')).toBe(query);
    expect(query.get('q')).toBe('a');
  });

  it('toggles refinements and exclusions, which replace each other', () => {
    const refined = Query.empty.toggleRefine('net', 'us').toggleRefine('net', 'ci');
    expect(refined.toggleRefine('net', 'us').toString()).toBe('refine.net=ci');
    expect(refined.toggleRefine('net', 'ak', { replace: true }).toString()).toBe('refine.net=ak');
    const excluded = refined.toggleExclude('net', 'us');
    expect(excluded.toString()).toBe('exclude.net=us&refine.net=ci');
    expect(excluded.toggleRefine('net', 'us').getAll('exclude.net')).toEqual([]);
  });

  it("drops a path's ancestors and descendants, but not its lookalikes", () => {
    const query = Query.from({ 'refine.day': ['2018', '2018/02/04', '2018/021', '2017'] });
    const toggled = query.toggleRefine('day', '2018/02', { separator: '/' });
    expect(toggled.getAll('refine.day')).toEqual(['2018/021', '2017', '2018/02']);
  });

  it('clears filters but keeps the sort, exclusions and the keys it is told to', () => {
    const query = Query.from('q=a&q.band=b&refine.k=c&exclude.k=d&geofilter.distance=1,2,3&sort=s&disjunctive.k');
    expect(query.clearFilters(['q.band']).keys()).toEqual(['q.band', 'exclude.k', 'sort', 'disjunctive.k']);
  });

  it('lists filters, keeping dots in field names', () => {
    expect(Query.from('refine.dcat.creator=me&sort=s').filters).toEqual([
      { kind: 'refine', key: 'refine.dcat.creator', name: 'dcat.creator', value: 'me' },
    ]);
  });
});
