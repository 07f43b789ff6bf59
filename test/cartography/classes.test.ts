import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { aggregate, fractionOf, FUNCTIONS } from '../../src/cartography/aggregate.js';
import { classify } from '../../src/cartography/classes.js';
import { gradient, scaleColors } from '../../src/cartography/gradients.js';
import { CLASS_METHODS, COLOR_SPACES } from '../../src/cartography/settings.js';

describe('classes', () => {
  it('are even, or even in their logarithm', () => {
    expect(classify([0, 100], 'linear', 4)).toEqual({ min: 0, bounds: [25, 50, 75, 100] });
    expect(classify([1, 1000], 'log', 3)).toEqual({ min: 1, bounds: [10, 100, 1000] });
    expect(classify([], 'linear', 2, { min: -1, max: 1 })).toEqual({ min: -1, bounds: [0, 1] });
  });

  it('are logarithmic on both sides of zero', () => {
    const { bounds } = classify([-9999, 0, 9999], 'log', 4)!;
    expect(bounds).toEqual([-100, 0, 100, 9999]);
  });

  it('hold as many values each, or follow the gaps between them', () => {
    expect(classify([1, 2, 3, 4, 50, 600], 'quantile', 3)?.bounds).toEqual([2, 10, 600]);
    expect(classify([1, 2, 3, 41, 42, 43, 95], 'natural', 3)?.bounds).toEqual([10, 50, 95]);
  });

  it('leave missing values out', () => {
    expect(classify([20, NaN, 40], 'linear', 2)).toEqual({ min: 20, bounds: [30, 40] });
    expect(classify([NaN], 'natural', 5)).toBeUndefined();
  });

  it('ascend, cover every value and never outnumber the tiers', () => {
    const values = fc.array(fc.double({ min: -1e9, max: 1e9, noNaN: true }), { minLength: 1, maxLength: 40 });
    const check = (numbers: number[], method: (typeof CLASS_METHODS)[number], tiers: number) => {
      const { min, bounds } = classify(numbers, method, tiers)!;
      expect(bounds.length).toBeLessThanOrEqual(tiers);
      expect(bounds.every((bound, index) => (index ? bound > bounds[index - 1] : bound >= min))).toBe(true);
      expect(numbers.every((number) => number >= min && number <= bounds.at(-1)!)).toBe(true);
    };
    fc.assert(fc.property(values, fc.constantFrom(...CLASS_METHODS), fc.integer({ min: 1, max: 10 }), check), {
      seed: 3,
      numRuns: 500,
    });
  });
});

describe('gradients', () => {
  it('keep their ends and differ between them in each colour space', () => {
    const ramps = COLOR_SPACES.map((space) => gradient(['red', '#0000ff'], 3, space));
    expect(ramps[0]).toEqual(['#ff0000', '#800080', '#0000ff']);
    expect(ramps.map(([first, , last]) => first + last)).toEqual(Array(4).fill('#ff0000#0000ff'));
    expect(new Set(ramps.map(([, middle]) => middle)).size).toBe(4);
  });

  it('come from a ColorBrewer name, a list or one colour', () => {
    expect(gradient(scaleColors('blues'), 2)).toEqual(['#f7fbff', '#08306b']);
    expect(scaleColors('white; navy')).toEqual(['white', 'navy']);
    expect(scaleColors('navy')).toEqual([expect.stringMatching(/^#e/), 'navy']);
    expect(() => gradient(scaleColors('Bleus'), 3)).toThrow(/Bleus/);
  });
});

describe('aggregates', () => {
  it('skip missing values, which only a count includes', () => {
    expect(FUNCTIONS.map((func) => aggregate(func, [2, NaN, 6]))).toEqual([3, 4, 8, 2, 6, 2]);
    expect(aggregate('SUM', [NaN])).toBeNaN();
  });

  it('are placed in their range, even by logarithm across zero', () => {
    expect(fractionOf(10, { min: 1, max: 100 }, 'log')).toBeCloseTo(0.5);
    expect(fractionOf(0, { min: -50, max: 50 }, 'log')).toBeCloseTo(0.5);
    expect(fractionOf(25, { min: 0, max: 100 }, 'linear')).toBe(0.25);
  });
});
